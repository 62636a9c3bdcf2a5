version: 1
base: eu        # a built-in application (jp, eu, us), or the path of your own
profile: eu
cases:
  - name: a title with a small letter
    fires: true
    edits:
      - { in: 0000/index.xml, replace: Clinical Overview, with: clinical overview }
  - name: an exception
    fires: false
    edits:
      - { in: 0000/index.xml, replace: Clinical Overview, with: pH Profile }
