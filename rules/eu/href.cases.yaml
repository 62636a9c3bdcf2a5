base: eu
profile: eu
alone: true
cases:
  - name: a file of an earlier sequence
    fires: false
    edits:
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<leaf ID="again" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="../0000/m5/54-lit-ref/reference-1.pdf"><title>Document</title></leaf>' }
  - name: a percent escape
    fires: true
    cites: [eu-11.4]
    severity: error
    then:
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'reference%2d1.pdf' }
  - name: backslashes
    fires: true
    cites: [eu-11.4, eu-11.6]
    then:
      - { in: 0000/index.xml, replace: '54-lit-ref/reference-1', with: '54-lit-ref\reference-1' }
  - name: a capital that the file's name lacks
    fires: true
    cites: [eu-11.4, eu-11.6]
    then:
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'Reference-1.pdf' }
  - name: a space at the end
    fires: true
    cites: [eu-11.4, eu-11.6]
    then:
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'reference-1.pdf ' }
  - name: a file of another application
    fires: true
    cites: [eu-11.6]
    severity: error
    edits:
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<leaf ID="again" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="../../h0001111/0000/m5/a.pdf"><title>Document</title></leaf>' }
  - name: a target in another application
    fires: true
    cites: [eu-11.9]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: '../0000/index', with: '../../h0001111/0000/index' }
