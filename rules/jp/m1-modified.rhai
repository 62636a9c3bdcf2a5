//! ---
//! title: { en: A revised Module 1 document names the file that it changes, ja: 第1部の改訂で変更対象のファイルを記述している }
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.region: jp, operation: [append, replace, delete], restated: false }
//! severity: error
//! sources: [jp-m1-modified]
//! supersedes: [ich/first-new]
//! message:
//!   en: the operation is {operation}, but no property "modified" names the file that it changes
//!   ja: operation が {operation} ですが、変更対象のファイルを示す property「modified」がありません
//! help:
//!   en: Name the earlier file in a property with name="modified", such as ../../../0000/m1/jp/m1-01-01.pdf.
//!   ja: name="modified" の property に、../../../0000/m1/jp/m1-01-01.pdf のように変更対象のファイルを記述してください。
//! variants:
//!   unresolved:
//!     message:
//!       en: the property "modified" is "{found}", which leads to no document of an earlier Module 1
//!       ja: property「modified」の「{found}」に該当する文書が、以前の第1部にありません
//!     help:
//!       en: Check that it names the earlier file. The notice fixes no form for the value, so one that PMDA has agreed to may stay.
//!       ja: 変更対象のファイルを指しているか確認してください。通知は値の形式を定めていないため、審査当局と合意した形式であれば修正は不要です。
//!   unknown:
//!     message:
//!       en: '"{found}" leads into a sequence that was not supplied or cannot be read'
//!       ja: 「{found}」の参照先の提出がないか、読み込めません
//! when:
//!   - { variant: unresolved, severity: warning }
//! ---
//! `modified` is to Module 1 what modified-file is to an ICH leaf. The notice requires it but does
//! not show its form, so a value that cannot be followed is only a warning.

let found = leaf.modified_file;
let unreadable = leaf.target_reach == "no-leaf" && leaf.sequence.previous != () && leaf.sequence.previous.regional?.well_formed != true;
if found.is_blank() {
    report(leaf.at("modified"), #{ operation: leaf.operation });
} else if unreadable || leaf.target_reach in ["absent-sequence", "unreadable"] {
    not_checked(leaf.at("modified"), "unknown", #{ found: found });
} else if leaf.target == () {
    report(leaf.at("modified"), "unresolved", #{ found: found });
}
