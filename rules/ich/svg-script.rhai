//! ---
//! title:
//!   en: SVG files hold no script
//!   ja: SVGファイルにスクリプトがない
//! each: file
//! where: { extension: svg, module_number: [1, 2, 3, 4, 5] }
//! severity: warning
//! sources: [formats-4]
//! message:
//!   en: the SVG file holds a script, in {name}
//!   ja: SVGファイルの {name} にスクリプトがあります
//! help:
//!   en: Export the drawing without scripts, or convert it to PDF.
//!   ja: スクリプトを含めずに書き出すか、PDF形式に変換してください。
//! variants:
//!   unreadable:
//!     message:
//!       en: the SVG file cannot be read as XML
//!       ja: SVGファイルをXMLとして読み込めません
//! ---
//! A script can change what a drawing shows after it was submitted. It may sit in a `script` element,
//! in an event attribute such as `onclick`, or in a `javascript:` link. The first one is reported.

let root = file.xml;
if root == () { not_checked(file, "unreadable"); return; }
for element in [root] + root.descendants("*") {
    if element.name == "script" { report(element, #{ name: "<script>" }); return; }
    let attributes = element.attributes;
    for name in attributes.keys() {
        if name.matches("^on[a-z]+$") || attributes[name].matches("(?i)^\\s*javascript:") {
            report(element.at(name), #{ name: name });
            return;
        }
    }
}
