//! ---
//! title: { en: "The checksum algorithm is MD5", ja: "チェックサムのアルゴリズムが MD5 である" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [new, append, replace] }
//! severity: error
//! sources: [spec6-checksum-type]
//! params: { algorithm: md5 }
//! message:
//!   en: checksum-type is "{found}", but the algorithm must be {algorithm}
//!   ja: checksum-type が "{found}" です。アルゴリズムは {algorithm} とします
//! help:
//!   en: Write {algorithm} as the checksum-type, and compute the checksum with that algorithm.
//!   ja: checksum-type を {algorithm} とし、このアルゴリズムでチェックサムを計算してください。
//! variants:
//!   empty:
//!     message:
//!       en: checksum-type is empty, but must be {algorithm}
//!       ja: checksum-type が空です。{algorithm} とします
//! when:
//!   - { variant: empty, sources: [qa-49] }
//! ---
//! Agencies verify files with MD5 only. The official examples write its name in both lower and upper
//! case.

let found = leaf.attribute("checksum-type");
if found == () || found.to_lower() == params.algorithm { return; }
if found.is_blank() { report(leaf.at("checksum-type"), "empty"); } else { report(leaf.at("checksum-type"), #{ found: found }); }
