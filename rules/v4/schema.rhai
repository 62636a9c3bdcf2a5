//! ---
//! title:
//!   en: A message is an HL7 RPS message, and is validated against the official schemas
//!   ja: メッセージがHL7 RPSの形式であり、公式スキーマで検証されている
//! each: backbone
//! formats: ["4.0"]
//! where: { well_formed: true }
//! severity: error
//! sources: [eCTD4-002]
//! params: { root: PORP_IN000001UV, namespace: "urn:hl7-org:v3", location: PORP_IN000001UV.xsd }
//! message:
//!   en: the root element is <{found}>, but must be <{root}>
//!   ja: ルート要素が <{found}> です。<{root}> でなければなりません
//! help:
//!   en: Export the message again as eCTD 4.0.
//!   ja: eCTD 4.0 のメッセージとして出力し直してください。
//! variants:
//!   namespace:
//!     message:
//!       en: the namespace is "{found}", but must be "{namespace}"
//!       ja: 名前空間が「{found}」です。「{namespace}」でなければなりません
//!   location:
//!     message:
//!       en: xsi:schemaLocation is "{found}", which does not name {location}
//!       ja: xsi:schemaLocation「{found}」が {location} を指していません
//!     help:
//!       en: Write xsi:schemaLocation="{namespace} {location}".
//!       ja: xsi:schemaLocation="{namespace} {location}" と記述してください。
//!   version:
//!     message:
//!       en: the message declares XML {found}, but must be XML 1.0
//!       ja: メッセージが XML {found} と宣言されています。XML 1.0 でなければなりません
//!     help:
//!       en: Write version="1.0" in the first line.
//!       ja: 先頭行に version="1.0" と記述してください。
//!   absent:
//!     message:
//!       en: the official schemas were not supplied, so only the structure in ICH's guide was checked; name their folder with --schemas
//!       ja: 公式スキーマが指定されていないため、ICH実装ガイドに記載された構造だけを確認しました。--schemas でフォルダを指定できます
//! when:
//!   - { variant: version, sources: [eCTD4-001] }
//!   - { variant: location, severity: warning }
//! ---
//! The schemas are not built in. Where a user supplies them, ich/valid reports what breaks them.

let root = backbone.root;
let prefix = root.qualified_name.captures("^(.*):")?[1];
let namespace = root.attribute(if prefix == () { "xmlns" } else { "xmlns:" + prefix });
let named = backbone.grammar_reference;
let version = backbone.file.text.captures(`^<\?xml\s+version\s*=\s*["']([^"']*)`)?[1] ?? "1.0";
if version != "1.0" { report(backbone.declaration ?? root, "version", #{ found: version }); }
if root.name != params.root { report(root, #{ found: root.name }); }
else if namespace != params.namespace { report(root.at("xmlns"), "namespace", #{ found: namespace }); }
else if !(named?.href ?? "").ends_with(params.location) { report(named?.at ?? root, "location", #{ found: named?.href }); }
if backbone.validated_by == "none" { not_checked(backbone.sequence.application, "absent"); }
