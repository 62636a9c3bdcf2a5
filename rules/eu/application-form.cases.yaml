base: eu
profile: eu
alone: true
cases:
  - name: a portal form with its XML
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</m1-0-cover>', insert: '<m1-2-form><specific country="ema"><leaf ID="form" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="12-form/ema/ema-form-eaf.pdf"><title>Document</title></leaf></specific></m1-2-form>' }
      - { write: 0002/m1/eu/12-form/ema/ema-form-eaf.pdf, pdf: { info: { Creator: PDF generator, Author: European Medicines Agency }, catalog: "/Names << /EmbeddedFiles << /Names [(form.xml) << /F (form.xml) >>] >> >>" } }
  - name: a portal form without it
    fires: true
    cites: [eu-16.6]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</m1-0-cover>', insert: '<m1-2-form><specific country="ema"><leaf ID="form" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="12-form/ema/ema-form-eaf.pdf"><title>Document</title></leaf></specific></m1-2-form>' }
      - { write: 0002/m1/eu/12-form/ema/ema-form-eaf.pdf, pdf: { info: { Creator: PDF generator, Author: European Medicines Agency } } }
  - name: an interactive form
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</m1-0-cover>', insert: '<m1-2-form><specific country="ema"><leaf ID="form" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="12-form/ema/ema-form-eaf.pdf"><title>Document</title></leaf></specific></m1-2-form>' }
      - { write: 0002/m1/eu/12-form/ema/ema-form-eaf.pdf, pdf: { info: { Creator: Designer 6.5 } } }
  - name: an interactive form with an attachment
    fires: true
    cites: [eu-16.6, eu-16.7]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</m1-0-cover>', insert: '<m1-2-form><specific country="ema"><leaf ID="form" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="12-form/ema/ema-form-eaf.pdf"><title>Document</title></leaf></specific></m1-2-form>' }
      - { write: 0002/m1/eu/12-form/ema/ema-form-eaf.pdf, pdf: { info: { Creator: Designer 6.5 }, catalog: "/Names << /EmbeddedFiles << /Names [(annex.pdf) << /F (annex.pdf) >>] >> >>" } }
  - name: the same under 8.1
    profile: eu@8.1
    fires: true
    cites: [eu-16.6]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</m1-0-cover>', insert: '<m1-2-form><specific country="ema"><leaf ID="form" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="12-form/ema/ema-form-eaf.pdf"><title>Document</title></leaf></specific></m1-2-form>' }
      - { write: 0002/m1/eu/12-form/ema/ema-form-eaf.pdf, pdf: { info: { Creator: Designer 6.5 }, catalog: "/Names << /EmbeddedFiles << /Names [(annex.pdf) << /F (annex.pdf) >>] >> >>" } }
