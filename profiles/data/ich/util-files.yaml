# What each folder of util must hold, by publisher and version, with the MD5s that are accepted.
# The values for EU 1.4 and 2.0 were computed from copies. Where those of 2.0 are two, it is unknown
# which line ends were published.
ich:
  "3.2":
    dtd: { ich-ectd-3-2.dtd: [1d6f631cc6b6357f0f4fe378e5f79a27] }
    style: { ectd-2-0.xsl: [3a07a202455e954a2eb203c5bb443f77] }
eu:
  "1.4":
    dtd:
      eu-regional.dtd: [91654e96e3bafc5e89df7f892477b246]
      eu-envelope.mod: [664a76e3f31a9553d3375d3b21815904]
      eu-leaf.mod: [2e976bc60658a964affa5026369a371e]
    style: { eu-regional.xsl: [54f9889822e1d08cc23b902fc6a66aaa] }
  "2.0":
    dtd:
      eu-regional.dtd: [9dc9debb051a9e5762fc19a1f55132da]
      eu-envelope.mod: [0ebe02fcdff7e40eff94a88074ca217a, 5e40c1c7971e6974c1688756f3fc3bb4]
      eu-leaf.mod: [23b854174e61c68044b9f53c0009af95]
    style: { eu-regional.xsl: [bf40b657579356c7b4d6c866625d8171, 5b1db43e85ea8fc296d5797ad56b63fc] }
  "3.0.1":
    dtd:
      eu-regional.dtd: [290503bf171e7e2e80ef90f0bde5d91e]
      eu-envelope.mod: [d0727ae0fb68b19edae49ab9e2e22a4a]
      eu-leaf.mod: [23b854174e61c68044b9f53c0009af95]
    style: { eu-regional.xsl: [0107179c3739ebbd6b00ce492fe6e1e7] }
  "3.1":
    dtd:
      eu-regional.dtd: [f8e473246d58499f9ffff8e51a32380d]
      eu-envelope.mod: [cf059a8f48c68fe4ce9ad2947ab854ca]
      eu-leaf.mod: [23b854174e61c68044b9f53c0009af95]
    style: { eu-regional.xsl: [474f3fe1fdadb31c74477793e060383d] }
jp:
  # It is not established which of PMDA's two values belongs to which schema, so each accepts both.
  "1.0":
    dtd:
      jp-regional-1-0.xsd: [cb985b998065f878421548e9a84bbd41, affa55a3ba4dd67601a3318c437281e1]
      xlink.xsd: [affa55a3ba4dd67601a3318c437281e1, cb985b998065f878421548e9a84bbd41]
    style: { jp-regional-1-0.xsl: [67f5e5fcb82636317e1856c7b37749e4] }
us:
  # The backbone names its DTD and stylesheet by URL.
  "3.3": { dtd: {}, style: {} }
stf:
  # Computed from ICH's file. No value is published.
  "2.2":
    dtd: { ich-stf-v2-2.dtd: [0972c10a4dadf3df5d2f41b2026a4a5c] }
