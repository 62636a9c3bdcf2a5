base: eu
profile: eu
alone: true
cases:
  - name: all are there
    fires: false
    params: { sections: ["2.5", "3.2.S"], documents: [{ section: "5.3", title: "Study 101" }], in_each_sequence: ["1.0"] }
  - name: no nonclinical overview
    fires: true
    params: { sections: ["2.4"] }
    at: "0002"
  - name: a document that was deleted
    fires: true
    params: { documents: [{ section: "5.4", title: "Reference 2" }] }
  - name: one sequence adds no overview
    fires: true
    params: { in_each_sequence: ["2.5"] }
  - name: the history is absent
    fires: false
    params: { sections: ["2.4"] }
    not_checked: true
    then:
      - { remove: ["0000", "0001"] }
