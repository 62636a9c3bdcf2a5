base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a table of contents
    fires: true
    at: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf
    cites: [qa-53]
    severity: warning
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 3, says: "Table of Contents\n1 Introduction ........ 2\n2 Results ........ 3" } }
  - name: in Japanese
    fires: true
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 3, says: "目　次\n1 緒言 2\n2 結果 3" } }
  - name: a page of links
    fires: true
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 6, annotations: ['/Subtype /Link /Dest [@page2 /XYZ null null null]', '/Subtype /Link /Dest [@page3 /XYZ null null null]', '/Subtype /Link /Dest [@page4 /XYZ null null null]', '/Subtype /Link /Dest [@page5 /XYZ null null null]', '/Subtype /Link /Dest [@page6 /XYZ null null null]'] } }
  - name: a few links
    fires: false
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 6, annotations: ['/Subtype /Link /Dest [@page2 /XYZ null null null]', '/Subtype /Link /Dest [@page3 /XYZ null null null]', '/Subtype /Link /Dest [@page4 /XYZ null null null]', '/Subtype /Link /Dest [@page5 /XYZ null null null]'] } }
  - name: with bookmarks
    fires: false
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 3, says: "Table of Contents\n1 Introduction ........ 2\n2 Results ........ 3", bookmarks: [{ title: Level 1, depth: 1 }] } }
  - name: a long listing
    fires: false
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 300 } }
  - name: the word in running text
    fires: false
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 3, says: "The contents of vial 1\nThe contents of vial 2" } }
  - name: five pages under the Submission Formats
    fires: true
    cites: [qa-53, formats-2.13]
    base: eu
    profile: ich
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 5 } }
  - name: four pages under the Submission Formats
    fires: false
    base: eu
    profile: ich
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 4 } }
  - name: literature under the Submission Formats
    fires: false
    base: eu
    profile: ich
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 5 } }
