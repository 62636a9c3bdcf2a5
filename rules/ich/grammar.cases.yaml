base: eu
profile: ich
alone: true
cases:
  - name: a broken DTD of a region with no built-in one
    fires: true
    also: [ich/one-region, ich/cover-letter]
    at: 0002/util/dtd/ch-regional.dtd
    cites: [qa36-7]
    severity: error
    edits:
      - { remove: 0002/m1 }
      - { write: 0002/m1/ch/ch-regional.xml, text: "<?xml version=\"1.0\"?>\n<!DOCTYPE ch-backbone SYSTEM \"../../util/dtd/ch-regional.dtd\">\n<?xml-stylesheet type=\"text/xsl\" href=\"../../util/style/eu-regional.xsl\"?>\n<ch-backbone/>" }
      - { in: 0002/index.xml, replace: 'm1/eu/eu-regional', with: 'm1/ch/ch-regional' }
      - { write: 0002/util/dtd/ch-regional.dtd, text: '<!ELEMENT ch-backbone (a,' }
  - name: the base passes
    fires: false
    not_checked: false
  - name: a sound DTD of such a region
    fires: false
    also: [ich/one-region, ich/cover-letter]
    not_checked: false
    edits:
      - { remove: 0002/m1 }
      - { write: 0002/m1/ch/ch-regional.xml, text: "<?xml version=\"1.0\"?>\n<!DOCTYPE ch-backbone SYSTEM \"../../util/dtd/ch-regional.dtd\">\n<?xml-stylesheet type=\"text/xsl\" href=\"../../util/style/eu-regional.xsl\"?>\n<ch-backbone/>" }
      - { in: 0002/index.xml, replace: 'm1/eu/eu-regional', with: 'm1/ch/ch-regional' }
      - { write: 0002/util/dtd/ch-regional.dtd, text: '<!ELEMENT ch-backbone EMPTY>' }
  - name: no DTD at all
    fires: false
    also: [ich/one-region, ich/cover-letter]
    not_checked: true
    edits:
      - { remove: 0002/m1 }
      - { write: 0002/m1/ch/ch-regional.xml, text: "<?xml version=\"1.0\"?>\n<!DOCTYPE ch-backbone SYSTEM \"../../util/dtd/ch-regional.dtd\">\n<?xml-stylesheet type=\"text/xsl\" href=\"../../util/style/eu-regional.xsl\"?>\n<ch-backbone/>" }
      - { in: 0002/index.xml, replace: 'm1/eu/eu-regional', with: 'm1/ch/ch-regional' }
