base: eu
profile: eu
alone: true
cases:
  - name: the base
    fires: false
  - name: the decentralised procedure
    base: eu-decentralised
    fires: false
  - name: the national procedure
    base: eu-national
    fires: false
  - name: the cep procedure
    base: eu-cep
    fires: false
  - name: a second envelope in the centralised procedure
    fires: true
    cites: [eu-14.1]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, pattern: '(?s)<envelope country="\w+">(.*?</envelope>\n)', with: '${0}<envelope country="de">${1}' }
  - name: an envelope for ema in a decentralised procedure
    base: eu-decentralised
    fires: true
    cites: [eu-14.2]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '"fr"', with: '"ema"' }
  - name: two envelopes in a national procedure
    base: eu-national
    fires: true
    cites: [eu-14.3]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, pattern: '(?s)<envelope country="\w+">(.*?</envelope>\n)', with: '${0}<envelope country="fr">${1}' }
  - name: a CEP submission that also goes to ema
    base: eu-cep
    fires: true
    cites: [eu-14.4]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, pattern: '(?s)<envelope country="\w+">(.*?</envelope>\n)', with: '${0}<envelope country="ema">${1}' }
  - name: edqm with a national procedure
    base: eu-cep
    fires: true
    cites: [eu-14.9]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '"centralised"', with: '"national"' }
