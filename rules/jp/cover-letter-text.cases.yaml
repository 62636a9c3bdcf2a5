base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an outdated checksum
    fires: true
    at: 0002/m1/jp/cover.pdf
    cites: [jp-9.1]
    severity: info
    edits:
      - { write: '0002/m1/jp/cover.pdf', says: "250401001\n0002\n0123456789abcdef0123456789abcdef" }
  - name: no checksum
    fires: true
    edits:
      - { write: '0002/m1/jp/cover.pdf', says: "250401001\n0002" }
  - name: another receipt number
    fires: true
    edits:
      - { write: '0002/m1/jp/cover.pdf', says: "250401002\n0002\n{{md5 ../../index.xml}}" }
  - name: another sequence number
    fires: true
    edits:
      - { write: '0002/m1/jp/cover.pdf', says: "250401001\n0001\n{{md5 ../../index.xml}}" }
  - name: none of the three
    fires: true
    edits:
      - { write: '0002/m1/jp/cover.pdf', says: 'Dear Sir or Madam' }
  - name: spaced digits and an upper-case checksum
    fires: false
    edits:
      - { write: '0002/m1/jp/cover.pdf', says: "No. 2 5 0 4 0 1 0 0 1\nSequence 0002\n{{MD5 ../../index.xml}}" }
  - name: a scan
    fires: false
    not_checked: true
    also: [pdf/scanned]
    edits:
      - write: 0002/m1/jp/cover.pdf
        pdf:
          content: 'q 595 0 0 842 0 0 cm /Im1 Do Q'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 2480 /Height 3508 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode', data: 'pixels' } }
