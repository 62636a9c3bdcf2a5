//! ---
//! title: { en: "A backbone has an XML declaration, and names its DTD and stylesheet", ja: "XMLインスタンスにXML宣言があり、DTDとスタイルシートを指定している" }
//! each: backbone
//! formats: [3.2.2]
//! where: { kind: { not: stf }, well_formed: true }
//! severity: warning
//! sources: [spec7-prolog]
//! params:
//!   grammars: { index: ich-ectd-3-2.dtd, eu: eu-regional.dtd, jp: jp-regional-1-0.xsd, us: us-regional-v3-3.dtd }
//!   stylesheets: { index: ectd-2-0.xsl, eu: eu-regional.xsl, jp: jp-regional-1-0.xsl, us: us-regional.xsl }
//!   exact_names: false
//!   web_regions: [us]
//! message:
//!   en: the backbone does not start with an XML declaration
//!   ja: XMLインスタンスの先頭にXML宣言がありません
//! help:
//!   en: Make <?xml version="1.0" encoding="UTF-8"?> its first line.
//!   ja: 1行目に <?xml version="1.0" encoding="UTF-8"?> と記述してください。
//! variants:
//!   no-grammar:
//!     message:
//!       en: the backbone names no DTD or schema
//!       ja: XMLインスタンスでDTD又はスキーマが指定されていません
//!     help:
//!       en: Name "{expected}" in a DOCTYPE before the root element or, if it is a schema, in xsi:schemaLocation.
//!       ja: ルート要素の前の DOCTYPE（スキーマの場合は xsi:schemaLocation）で「{expected}」を指定してください。
//!   grammar:
//!     message:
//!       en: the backbone names "{found}" as its DTD or schema, instead of "{expected}"
//!       ja: DTD又はスキーマの参照先が「{expected}」ではなく「{found}」です
//!     help:
//!       en: Write "{expected}", so that the agency reads the copy in this sequence.
//!       ja: この提出に含まれるファイルを参照するよう、「{expected}」と記述してください。
//!   no-stylesheet:
//!     message:
//!       en: the backbone names no stylesheet
//!       ja: XMLインスタンスでスタイルシートが指定されていません
//!     help:
//!       en: Add <?xml-stylesheet type="text/xsl" href="{expected}"?> before the root element.
//!       ja: ルート要素の前に <?xml-stylesheet type="text/xsl" href="{expected}"?> を追加してください。
//!   stylesheet:
//!     message:
//!       en: the backbone names "{found}" as its stylesheet, instead of "{expected}"
//!       ja: スタイルシートの参照先が「{expected}」ではなく「{found}」です
//!     help:
//!       en: Write href="{expected}", so that a browser can show the backbone.
//!       ja: ブラウザで表示できるよう、href="{expected}" と記述してください。
//! ---
//! Parsers and browsers find the DTD and the stylesheet only through these references. The files' usual
//! names are given for `index` and for each region; `exact_names` allows no others. The regions in
//! `web_regions` name web addresses instead.

if backbone.declaration == () { report(backbone.file.at_line(1)); }
let sequence = backbone.sequence;
let role = backbone.region ?? backbone.kind;
// From a misplaced backbone every reference goes astray.
let is_in_place = backbone.file.path_in_sequence.matches(if role == "index" { "^[^/]+$" } else { "^m1/[^/]+/[^/]+$" });
let grammars = if backbone.grammar_reference == () { [] } else { [backbone.grammar_reference] };

for part in [["grammar", grammars, "util/dtd", params.grammars], ["stylesheet", backbone.stylesheets, "util/style", params.stylesheets]] {
    let folder = `${sequence.name}/${part[2]}/`;
    let usual = part[3].get(role);
    let expected = relative_path(backbone.file.folder.path, folder + (usual ?? "…"));
    if part[1].is_empty() { report(backbone.declaration ?? backbone.file.at_line(1), "no-" + part[0], #{ expected: expected }); }
    for reference in part[1] {
        if !is_in_place || role in params.web_regions && reference.href.matches("^https?://") { continue; }
        let name = reference.path.replaced(".*/", "");
        let has_usual = usual != () && sequence.application.file_at(folder + usual) != ();
        let is_misnamed = usual != () && name != usual
            && (params.exact_names || name in part[3].values() || reference.file == () && has_usual);
        if is_misnamed || !reference.path.starts_with(folder) || reference.href.contains("\\") {
            report(reference.at, part[0], #{ found: reference.href, expected: expected });
        }
    }
}
