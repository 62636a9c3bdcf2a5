base: eu
profile: ich
alone: true
cases:
  - name: no XML declaration
    fires: true
    at: 0002/index.xml:1
    cites: [spec7-prolog]
    severity: warning
    edits:
      - { in: 0002/index.xml, pattern: "<\\?xml version.*\n", with: '' }
  - name: the base passes
    fires: false
  - name: cumulative backbones pass
    base: jp
    profile: jp
    fires: false
  - name: no DOCTYPE
    fires: true
    edits:
      - { in: 0002/index.xml, pattern: "<!DOCTYPE.*\n", with: '' }
  - name: another sequence's DTD
    fires: true
    at: 0002/index.xml:2
    edits:
      - { in: 0002/index.xml, replace: '"util/dtd', with: '"../0000/util/dtd' }
  - name: a misspelt DTD name
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'ich-ectd-3-2', with: 'ich-ectd-32' }
  - name: a web address for the DTD
    fires: true
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '../../util/dtd', with: 'https://example.org' }
  - name: backslashes
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'util/dtd/', with: 'util\dtd\' }
  - name: no stylesheet
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '<?xml-stylesheet type="text/xsl" href="util/style/ectd-2-0.xsl"?>', with: '' }
  - name: a stylesheet path that does not climb
    fires: true
    at: 0002/m1/eu/eu-regional.xml:3
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '../../util/style', with: 'util/style' }
  - name: the other backbone's stylesheet
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'ectd-2-0', with: 'eu-regional' }
  - name: a schema in the wrong place
    base: jp
    profile: jp
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '../../util/dtd/', with: '' }
  - name: a region that names web addresses
    fires: false
    params: { web_regions: [eu] }
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '../../util/dtd', with: 'https://example.org' }
  - name: the applicant's own stylesheet
    fires: false
    also: [ich/util-style]
    edits:
      - { write: 0002/util/style/own.xsl, text: '<stylesheet/>' }
      - { in: 0002/index.xml, replace: 'ectd-2-0', with: 'own' }
  - name: another stylesheet where names are fixed
    fires: true
    also: [ich/util-style]
    params: { exact_names: true }
    edits:
      - { write: 0002/util/style/own.xsl, text: '<stylesheet/>' }
      - { in: 0002/index.xml, replace: 'ectd-2-0', with: 'own' }
  - name: the stylesheet on the first line, before the DOCTYPE
    fires: false
    edits:
      - { in: 0002/index.xml, replace: '<?xml-stylesheet type="text/xsl" href="util/style/ectd-2-0.xsl"?>', with: '' }
      - { in: 0002/index.xml, after: '"UTF-8"?>', insert: '<?xml-stylesheet type="text/xsl" href="util/style/ectd-2-0.xsl"?>' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a DOCTYPE with backslashes
    base: eu
    profile: eu
    fires: true
    cites: [eu-7.5]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: 'util/dtd/', with: 'util\dtd\' }
  - name: EU, no stylesheet for index.xml
    base: eu
    profile: eu
    fires: true
    cites: [eu-7.6]
    severity: error
    edits:
      - { in: 0002/index.xml, pattern: '<\?xml-stylesheet.*', with: '' }
  - name: EU, a DOCTYPE on the web
    base: eu
    profile: eu
    fires: true
    cites: [eu-9.5]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '../../util/dtd', with: 'https://example.com' }
  - name: EU, the wrong stylesheet
    base: eu
    profile: eu
    fires: true
    cites: [eu-9.6]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'eu-regional.xsl', with: 'ectd-2-0.xsl' }
