base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: the file is absent
    fires: true
    at: "0002"
    cites: [spec5-index-md5]
    severity: error
    edits:
      - { remove: 0002/index-md5.txt }
  - name: an underscore in the name
    fires: true
    at: 0002/index_md5.txt
    edits:
      - { move: 0002/index-md5.txt, to: 0002/index_md5.txt }
  - name: in a subfolder
    fires: true
    at: 0002/m1/index-md5.txt
    edits:
      - { move: 0002/index-md5.txt, to: 0002/m1/index-md5.txt }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, no checksum file
    base: eu
    profile: eu
    fires: true
    cites: [eu-8.1, eu-8.2]
    severity: error
    then:
      - { remove: 0002/index-md5.txt }
