base: us
profile: us@2021
alone: true
cases:
  - name: an amendment to the application
    fires: false
    edits:
      - { in: 0001/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="original-application"><sequence-number>0001</sequence-number></submission></application-information></admin>' }
      - { in: 0001/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0001/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0001/m1/us/form-356h.pdf }
      - { in: 0002/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="amendment"><sequence-number>0002</sequence-number><related-sequence-number>0001</related-sequence-number></submission></application-information></admin>' }
      - { in: 0002/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0002/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0002/m1/us/form-356h.pdf }
  - name: an amendment to nothing
    fires: true
    cites: [fda-1629]
    severity: warning
    edits:
      - { in: 0001/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="amendment"><sequence-number>0001</sequence-number></submission></application-information></admin>' }
      - { in: 0001/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0001/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0001/m1/us/form-356h.pdf }
  - name: an amendment to an amendment
    fires: true
    cites: [fda-1595]
    severity: warning
    edits:
      - { in: 0001/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="amendment"><sequence-number>0001</sequence-number><related-sequence-number>0000</related-sequence-number></submission></application-information></admin>' }
      - { in: 0001/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0001/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0001/m1/us/form-356h.pdf }
      - { in: 0002/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="amendment"><sequence-number>0002</sequence-number><related-sequence-number>0001</related-sequence-number></submission></application-information></admin>' }
      - { in: 0002/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0002/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0002/m1/us/form-356h.pdf }
  - name: an amendment to itself
    fires: true
    cites: [fda-1561]
    severity: error
    edits:
      - { in: 0001/m1/us/us-regional.xml, pattern: '(?s)<admin>.*</admin>', with: '<admin><product-description><application-number>209876</application-number></product-description><application-information application-type="nda"><submission submission-type="amendment"><sequence-number>0001</sequence-number><related-sequence-number>0001</related-sequence-number></submission></application-information></admin>' }
      - { in: 0001/m1/us/us-regional.xml, replace: '"3.3"', with: '"2.01"' }
      - { in: 0001/m1/us/us-regional.xml, pattern: 'https[^"]*dtd', with: '../../util/dtd/us-regional-v2-01.dtd' }
      - { remove: 0001/m1/us/form-356h.pdf }
