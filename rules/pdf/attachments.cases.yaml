base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an attached workbook
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [formats-2.1]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: "/Names << /EmbeddedFiles << /Names [(data.xlsx) << /Type /Filespec /F (data.xlsx) /EF << /F @data >> >>] >> >>", streams: { data: { dict: /Type /EmbeddedFile, data: results } } } }
  - name: a file pinned to a page
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ["/Subtype /FileAttachment /FS << /Type /Filespec /F (notes.txt) /EF << /F @data >> >>"], streams: { data: { dict: /Type /EmbeddedFile, data: results } } } }
  - name: Appendix 7 says nothing of attachments
    fires: false
    profile: ich@1.18
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: "/Names << /EmbeddedFiles << /Names [(data.xlsx) << /Type /Filespec /F (data.xlsx) /EF << /F @data >> >>] >> >>", streams: { data: { dict: /Type /EmbeddedFile, data: results } } } }
