# The built-in grammars, with the versions of one root in rising order. The main file comes first.
# `md5` holds the checksums of the agency's files. There are two where the published line ends are
# unknown. Those of STF 2.2, EU 1.4 and EU 2.0 were computed from copies.
#
# A file is rendered from its tables, which lie beside this index. A later table overrides an earlier one.
#   values             named value lists, shared by all files of the grammar
#   elements           `content` in DTD notation, and `attributes`; each replaces what a heading or an earlier table gave
#   headings           a tree; a name ends in ?, * or + for its repetition and spells its CTD number;
#                      "@name" adds an attribute, and `content` replaces the usual content
#   heading_defaults   the content of a `lowest` heading, what comes `before_children`, and common `attributes`
#   namespace, prefix, global_attributes   for a schema only
# An attribute is `required` or `optional`, then its type or value list unless it is text; or it is `fixed VALUE`.

- name: ich-3.2
  root: ectd:ectd
  version: "3.2"
  language: dtd
  files:
    - name: ich-ectd-3-2.dtd
      tables: [leaf, ich-3.2]
      md5: [1d6f631cc6b6357f0f4fe378e5f79a27]
  stylesheet: { name: ectd-2-0.xsl, md5: [3a07a202455e954a2eb203c5bb443f77] }

- name: stf-2.2
  root: ectd:study
  version: "2.2"
  language: dtd
  files:
    - name: ich-stf-v2-2.dtd
      tables: [stf-2.2]
      md5: [0972c10a4dadf3df5d2f41b2026a4a5c]

- name: eu-1.4
  root: eu:eu-backbone
  version: "1.4"
  language: dtd
  region: eu
  files:
    - name: eu-regional.dtd
      tables: [eu, eu-1.4]
      md5: [91654e96e3bafc5e89df7f892477b246]
    - name: eu-envelope.mod
      tables: [eu-envelope, eu-envelope-1, eu-envelope-1.4]
      md5: [664a76e3f31a9553d3375d3b21815904]
    - name: eu-leaf.mod
      tables: [leaf]
      md5: [2e976bc60658a964affa5026369a371e]
  stylesheet: { name: eu-regional.xsl, md5: [54f9889822e1d08cc23b902fc6a66aaa] }

- name: eu-2.0
  root: eu:eu-backbone
  version: "2.0"
  language: dtd
  region: eu
  files:
    - name: eu-regional.dtd
      tables: [eu, eu-2.0]
      md5: [9dc9debb051a9e5762fc19a1f55132da]
    - name: eu-envelope.mod
      tables: [eu-envelope, eu-envelope-1]
      md5: [0ebe02fcdff7e40eff94a88074ca217a, 5e40c1c7971e6974c1688756f3fc3bb4]
    - name: eu-leaf.mod
      tables: [leaf]
      md5: [23b854174e61c68044b9f53c0009af95]
  stylesheet: { name: eu-regional.xsl, md5: [bf40b657579356c7b4d6c866625d8171, 5b1db43e85ea8fc296d5797ad56b63fc] }

- name: eu-3.0.1
  root: eu:eu-backbone
  version: "3.0.1"
  language: dtd
  region: eu
  files:
    - name: eu-regional.dtd
      tables: [eu, eu-3.0.1]
      md5: [290503bf171e7e2e80ef90f0bde5d91e]
    - name: eu-envelope.mod
      tables: [eu-envelope, eu-envelope-3]
      md5: [d0727ae0fb68b19edae49ab9e2e22a4a]
    - name: eu-leaf.mod
      tables: [leaf]
      md5: [23b854174e61c68044b9f53c0009af95]
  stylesheet: { name: eu-regional.xsl, md5: [0107179c3739ebbd6b00ce492fe6e1e7] }

- name: eu-3.1
  root: eu:eu-backbone
  version: "3.1"
  language: dtd
  region: eu
  files:
    - name: eu-regional.dtd
      tables: [eu, eu-3.0.1, eu-3.1]
      md5: [f8e473246d58499f9ffff8e51a32380d]
    - name: eu-envelope.mod
      tables: [eu-envelope, eu-envelope-3]
      md5: [cf059a8f48c68fe4ce9ad2947ab854ca]
    - name: eu-leaf.mod
      tables: [leaf]
      md5: [23b854174e61c68044b9f53c0009af95]
  stylesheet: { name: eu-regional.xsl, md5: [474f3fe1fdadb31c74477793e060383d] }

- name: us-3.3
  root: fda-regional:fda-regional
  version: "3.3"
  language: dtd
  region: us
  files:
    - name: us-regional-v3-3.dtd
      tables: [leaf, us-3.3]

- name: jp-1.0
  root: universal
  version: "1.0"
  language: xsd
  region: jp
  files:
    - name: jp-regional-1-0.xsd
      tables: [jp-1.0]
      md5: [cb985b998065f878421548e9a84bbd41]
    - name: xlink.xsd
      tables: [xlink]
      md5: [affa55a3ba4dd67601a3318c437281e1]
  stylesheet: { name: jp-regional-1-0.xsl, md5: [67f5e5fcb82636317e1856c7b37749e4] }
