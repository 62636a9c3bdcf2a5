//! ---
//! title:
//!   en: Leaves follow FDA's advice
//!   ja: リーフがFDAの推奨に従っている
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: { not: delete } }
//! severity: info
//! params: { max_title: 512 }
//! message:
//!   en: the title starts or ends with white space
//!   ja: タイトルの先頭又は末尾に空白があります
//! help:
//!   en: Remove it.
//!   ja: 空白を削除してください。
//! variants:
//!   attribute:
//!     message:
//!       en: "{name} starts or ends with white space"
//!       ja: "{name} の先頭又は末尾に空白があります"
//!   long:
//!     message:
//!       en: the title has {length} characters, but may have at most {max_title}
//!       ja: タイトルが {length} 文字ありますが、上限は {max_title} 文字です
//!     help:
//!       en: Shorten it.
//!       ja: 短くしてください。
//!   append:
//!     message:
//!       en: append is discouraged for anything but a study tagging file
//!       ja: STF以外に append を使用することは推奨されていません
//!     help:
//!       en: Replace the earlier document, or add a new one.
//!       ja: 以前の文書を replace するか、new で追加してください。
//!   append-dataset:
//!     message:
//!       en: a dataset is appended to another
//!       ja: データセットに append が使用されています
//!     help:
//!       en: Replace the earlier dataset with a complete one.
//!       ja: 完全なデータセットで replace してください。
//!   dataset:
//!     message:
//!       en: a dataset stands in Module {module_number}
//!       ja: データセットが第{module_number}部にあります
//!     help:
//!       en: Move it to Module 3, 4 or 5.
//!       ja: 第3部、第4部又は第5部に移動してください。
//! when:
//!   - { variant: [message, attribute], sources: [us-leaf] }
//!   - { variant: long, sources: [us-names] }
//!   - { variant: append, sources: [us-L3] }
//!   - { variant: append-dataset, severity: warning, sources: [us-L3] }
//!   - { variant: dataset, severity: warning, sources: [us-L4] }
//! ---
//! None of this stops a sequence, and each of it hinders a reviewer.

let title = leaf.title;
if title.len() > params.max_title { report(leaf.at("title"), "long", #{ length: title.len() }); }
else if title != title.trimmed() && !title.is_blank() { report(leaf.at("title")); }
let is_dataset = leaf.file?.extension == "xpt";
if leaf.operation == "append" && leaf.file != () && leaf.file.stf == () { report(leaf.at("operation"), if is_dataset { "append-dataset" } else { "append" }); }
if is_dataset && leaf.module_number in [1, 2] { report(leaf.at("xlink:href"), "dataset", #{ module_number: leaf.module_number }); }
if leaf.position.matches(`="\s|\s"[ \]]`) {
    for heading in leaf.headings {
        let attributes = heading.attributes;
        for name in attributes.keys() {
            if attributes[name].matches("^\\s+\\S|\\S\\s+$") { report(heading.at(name), "attribute", #{ name: name }); }
        }
    }
}
