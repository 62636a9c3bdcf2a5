base: eu
profile: eu
alone: true
cases:
  - name: all four properties
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</m1-0-cover>', insert: '<m1-3-pi><m1-3-1-spc-label-pl><pi-doc xml:lang="en" type="combined" country="ema"><leaf ID="pi" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="13-pi/131-spclabelpl/ema/en/ema-combined.pdf"><title>Document</title></leaf></pi-doc></m1-3-1-spc-label-pl></m1-3-pi>' }
      - { write: 0002/m1/eu/13-pi/131-spclabelpl/ema/en/ema-combined.pdf, pdf: { info: { Title: Fixtura, Author: CHMP, Subject: EPAR, Keywords: fixturanib } } }
  - name: only a title
    fires: true
    cites: [eu-16.BP11]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</m1-0-cover>', insert: '<m1-3-pi><m1-3-1-spc-label-pl><pi-doc xml:lang="en" type="combined" country="ema"><leaf ID="pi" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="13-pi/131-spclabelpl/ema/en/ema-combined.pdf"><title>Document</title></leaf></pi-doc></m1-3-1-spc-label-pl></m1-3-pi>' }
      - { write: 0002/m1/eu/13-pi/131-spclabelpl/ema/en/ema-combined.pdf, pdf: { info: { Title: Fixtura } } }
  - name: a national procedure
    base: eu-national
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</m1-0-cover>', insert: '<m1-3-pi><m1-3-1-spc-label-pl><pi-doc xml:lang="en" type="combined" country="de"><leaf ID="pi" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="13-pi/131-spclabelpl/de/en/de-combined.pdf"><title>Document</title></leaf></pi-doc></m1-3-1-spc-label-pl></m1-3-pi>' }
      - { write: 0002/m1/eu/13-pi/131-spclabelpl/de/en/de-combined.pdf }
