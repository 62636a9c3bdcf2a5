//! ---
//! title:
//!   en: A new sequence uses a Module 1 DTD that FDA supports
//!   ja: 新しい提出がFDAの対応する第1部のDTDを使用している
//! each: backbone
//! formats: [3.2.2]
//! where: { kind: regional, well_formed: true }
//! severity: error
//! params: { accepted: ["3.3"] }
//! supersedes: [ich/valid]
//! message:
//!   en: us-regional.xml is built on DTD {found}, but a new sequence needs {accepted}
//!   ja: us-regional.xml のDTDが {found} ですが、新しい提出には {accepted} が必要です
//! help:
//!   en: Publish Module 1 again with the current DTD.
//!   ja: 現行のDTDで第1部を作成し直してください。
//! variants:
//!   back:
//!     message:
//!       en: us-regional.xml goes back to DTD {found}, after {earlier} in an earlier sequence
//!       ja: 過去の提出は {earlier} ですが、us-regional.xml のDTDが {found} に戻っています
//!   region:
//!     message:
//!       en: Module 1 is that of the region {found}, and there is no us-regional.xml
//!       ja: 第1部が地域 {found} のもので、us-regional.xml がありません
//!     help:
//!       en: Build the sequence with m1/us/us-regional.xml, or check it with the profile of its region.
//!       ja: m1/us/us-regional.xml を使用するか、その地域のプロファイルで検証してください。
//! when:
//!   - { variant: [message, back], sources: [fda-1463] }
//!   - { variant: region, sources: [fda-2] }
//! ---
//! DTD 2.01 was right when it was filed. So when a whole application is checked, only its last sequence is
//! held to the current one.

if backbone.region != "us" { report(backbone, "region", #{ found: backbone.region }); return; }
let at = backbone.root.at("dtd-version");
let earlier = backbone.sequence.previous?.regional?.version ?? "";
if backbone.version < earlier && earlier in params.accepted {
    report(at, "back", #{ found: backbone.version, earlier: earlier });
} else if backbone.version !in params.accepted && backbone.sequence.next?.checked != true {
    report(at, #{ found: backbone.version });
}
