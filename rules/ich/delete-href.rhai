//! ---
//! title: { en: "A delete leaf names no file", ja: "削除リーフがファイルを指定していない" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: delete, backbone.region: { not: jp } }
//! severity: error
//! sources: [qa-49]
//! message:
//!   en: a delete leaf has xlink:href="{found}", though it submits no file
//!   ja: 削除リーフに xlink:href="{found}" があります。削除リーフではファイルを指定しません
//! help:
//!   en: Leave xlink:href out. modified-file alone says what is deleted.
//!   ja: xlink:href は記述しないでください。削除の対象は modified-file だけで指定します。
//! variants:
//!   empty:
//!     message:
//!       en: a delete leaf has an empty xlink:href
//!       ja: 削除リーフに空の xlink:href があります
//! when:
//!   - { variant: empty, severity: info }
//! ---
//! A delete leaf is an instruction and no document. Japan's Module 1 is exempt: its documents have no
//! ID, and may be named by their file.

if !leaf.href.is_blank() {
    report(leaf.at("xlink:href"), #{ found: leaf.href });
} else if leaf.attribute("xlink:href") != () {
    report(leaf.at("xlink:href"), "empty");
}
