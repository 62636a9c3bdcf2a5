//! ---
//! title:
//!   en: Narrative documents in modules 2 to 5 are not XML
//!   ja: 第2部～第5部の記述文書がXML形式ではない
//! each: file
//! formats: [3.2.2]
//! where: { extension: xml, module_number: [2, 3, 4, 5], referenced: true, backbone: null }
//! severity: warning
//! sources: [qa-39]
//! params:
//!   structured_paths: '(?i)/datasets/|/(stf[-_.]|define)[^/]*$'
//!   structured_roots: ["ectd:study", ODM, AnnotatedECG]
//! message:
//!   en: "\"{name}\" is XML, and is neither a Study Tagging File nor data"
//!   ja: 「{name}」はXML形式ですが、Study Tagging File でもデータでもありません
//! help:
//!   en: Submit summaries and reports as PDF. Ask the agency before you send other XML.
//!   ja: 概要や報告書はPDF形式で提出してください。その他のXMLを提出する場合は、事前に当局に相談してください。
//! ---
//! The specification supports XML only for structured information. Study Tagging Files, datasets and
//! their definitions are known by their path or their root element.

if file.path_in_sequence.matches(params.structured_paths) || file.error != () { return; }
let root = file.xml;
if root?.qualified_name !in params.structured_roots && root?.name !in params.structured_roots {
    report(file, #{ name: file.name });
}
