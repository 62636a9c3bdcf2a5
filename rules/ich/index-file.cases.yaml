base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: index.xml is absent
    fires: true
    at: "0002"
    cites: [qa36-1]
    severity: error
    edits:
      - { remove: 0002/index.xml }
  - name: a capital in the name
    fires: true
    at: 0002/Index.xml
    edits:
      - { move: 0002/index.xml, to: 0002/Index.xml }
      - { write: 0002/index-md5.txt, text: "{{md5 Index.xml}}" }
  - name: another name
    fires: true
    at: 0002/backbone.xml
    edits:
      - { move: 0002/index.xml, to: 0002/backbone.xml }
      - { write: 0002/index-md5.txt, text: "{{md5 backbone.xml}}" }
  - name: in a subfolder
    fires: true
    at: 0000/m1/index.xml
    sequence: "0000"
    edits:
      - { move: 0000/index.xml, to: 0000/m1/index.xml }
      - { write: 0000/index-md5.txt, text: "{{md5 m1/index.xml}}" }
  - name: absent from a sequence that later ones modify
    fires: true
    edits:
      - { remove: 0000/index.xml }
  - name: absent in Japan
    fires: true
    base: jp
    profile: jp
    edits:
      - { remove: 0001/index.xml }
  - name: an empty sequence folder
    fires: true
    at: "0003"
    edits:
      - { mkdir: "0003" }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, no index.xml
    base: eu
    profile: eu
    fires: true
    cites: [eu-7.1, eu-7.2]
    severity: error
    then:
      - { remove: 0002/index.xml }
