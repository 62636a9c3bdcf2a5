//! ---
//! title: { en: "IDs are unique within a backbone", ja: "ID がXMLインスタンス内で一意である" }
//! each: violation
//! formats: [3.2.2]
//! where: { kind: duplicate-id }
//! severity: error
//! sources: [qa-52]
//! supersedes: [ich/valid]
//! message:
//!   en: the ID "{found}" is already used in line {line}
//!   ja: ID「{found}」は {line} 行目で既に使われています
//! help:
//!   en: Give one of the two another ID. The same ID may appear in other backbones and sequences.
//!   ja: どちらかの ID を変更してください。別のXMLインスタンスや別の提出であれば、同じ ID を使用できます。
//! ---
//! A modified-file names its target by backbone and ID, so two leaves with one ID cannot be told apart.

let line = violation.expected[0];
report(violation, #{ found: violation.found, line: line, see: violation.backbone.file.at_line(parse_int(line)) });
