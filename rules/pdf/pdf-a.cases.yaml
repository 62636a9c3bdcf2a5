base: eu
profile: ich@1.18
alone: true
cases:
  - name: the base passes
    fires: false
  - name: PDF/A-1 under Q&A 47
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa-47]
    severity: warning
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          catalog: /Metadata @xmp
          streams:
            xmp:
              dict: /Type /Metadata /Subtype /XML
              data: >-
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="1" pdfaid:conformance="B"/>
                </rdf:RDF></x:xmpmeta>
  - name: PDF/A-1 before Q&A 47
    fires: false
    profile: ich@1.12
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          catalog: /Metadata @xmp
          streams:
            xmp:
              dict: /Type /Metadata /Subtype /XML
              data: >-
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="1" pdfaid:conformance="B"/>
                </rdf:RDF></x:xmpmeta>
  - name: PDF/A-1 under Q&A 80
    fires: false
    profile: ich
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          catalog: /Metadata @xmp
          streams:
            xmp:
              dict: /Type /Metadata /Subtype /XML
              data: >-
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="1" pdfaid:conformance="B"/>
                </rdf:RDF></x:xmpmeta>
  - name: PDF/A-2 under Q&A 80
    fires: false
    profile: ich
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          catalog: /Metadata @xmp
          streams:
            xmp:
              dict: /Type /Metadata /Subtype /XML
              data: >-
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="2" pdfaid:conformance="B"/>
                </rdf:RDF></x:xmpmeta>
  - name: PDF/A-3 under Q&A 80
    fires: true
    profile: ich
    cites: [qa-80]
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          catalog: /Metadata @xmp
          streams:
            xmp:
              dict: /Type /Metadata /Subtype /XML
              data: >-
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="3" pdfaid:conformance="B"/>
                </rdf:RDF></x:xmpmeta>
