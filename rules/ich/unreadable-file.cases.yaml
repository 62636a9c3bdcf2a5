base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a document
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa36-11]
    severity: error
    then:
      - { unreadable: 0000/m5/54-lit-ref/reference-1.pdf }
  - name: a DTD
    fires: true
    then:
      - { unreadable: 0002/util/dtd/ich-ectd-3-2.dtd }
  - name: a backbone
    fires: true
    at: 0002/index.xml
    then:
      - { unreadable: 0002/index.xml }
  - name: a folder
    fires: true
    at: 0000/m5/54-lit-ref
    cites: [qa36-12]
    then:
      - { unreadable: 0000/m5/54-lit-ref }
  - name: a link in place of a document
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa36-11]
    then:
      - { special: 0000/m5/54-lit-ref/reference-1.pdf }
