base: us
profile: us
alone: true
cases:
  - name: 2.01 as history
    fires: false
    edits:
      - { in: 0001/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="original-application"><sequence-number>0001</sequence-number></submission></application-information></admin>' }
      - { in: 0001/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0001/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0001/m1/us/form-356h.pdf }
  - name: 2.01 in a new sequence
    fires: true
    cites: [fda-1463]
    severity: error
    sequence: "0001"
    edits:
      - { in: 0001/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="original-application"><sequence-number>0001</sequence-number></submission></application-information></admin>' }
      - { in: 0001/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0001/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0001/m1/us/form-356h.pdf }
  - name: the same in 2021
    profile: us@2021
    fires: false
    sequence: "0001"
    edits:
      - { in: 0001/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="original-application"><sequence-number>0001</sequence-number></submission></application-information></admin>' }
      - { in: 0001/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0001/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0001/m1/us/form-356h.pdf }
  - name: back to 2.01
    profile: us@2021
    fires: true
    edits:
      - { in: 0002/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="amendment"><sequence-number>0002</sequence-number><related-sequence-number>0001</related-sequence-number></submission></application-information></admin>' }
      - { in: 0002/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0002/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0002/m1/us/form-356h.pdf }
  - name: the EU's Module 1
    base: eu
    fires: true
    cites: [fda-2]
    severity: error
    sequence: "0002"
