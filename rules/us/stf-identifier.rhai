//! ---
//! title:
//!   en: A study keeps its ID and title, and its STF is named after it
//!   ja: 試験のIDと標題が一貫し、STFの名前がIDに基づいている
//! each: stf
//! formats: [3.2.2]
//! severity: warning
//! message:
//!   en: the {name} of the study is empty
//!   ja: 試験の {name} が空です
//! help:
//!   en: Fill it in.
//!   ja: 値を記述してください。
//! variants:
//!   changed:
//!     message:
//!       en: the {name} is "{found}", but the earlier STF of this study has "{expected}"
//!       ja: "{name} が \"{found}\" ですが、この試験の以前のSTFでは \"{expected}\" です"
//!     help:
//!       en: Keep it as it was, or FDA's viewer shows a second study.
//!       ja: 以前と同じにしてください。異なると、FDAのビューアでは別の試験として表示されます。
//!   name:
//!     message:
//!       en: the STF is named "{found}", not "{expected}"
//!       ja: STFの名前が「{expected}」ではなく「{found}」です
//!     help:
//!       en: Name it stf-, the study-id and .xml.
//!       ja: stf-、study-id、.xml を続けた名前にしてください。
//! when:
//!   - { variant: message, sources: [us-S2] }
//!   - { variant: changed, sources: [us-S9] }
//!   - { variant: name, severity: info, sources: [us-S11] }
//! ---
//! FDA groups the documents of a study by these two values.

let previous = stf.previous;
for part in [["study-id", stf.study_id, previous?.study_id ?? ""], ["title", stf.title, previous?.title ?? ""]] {
    let at = stf.backbone.root.first("study-identifier/" + part[0]);
    if at == () { return; }
    if part[1] == "" { report(at, #{ name: part[0] }); return; }
    if part[2] != "" && part[1] != part[2] { report(at, "changed", #{ name: part[0], found: part[1], expected: part[2], see: previous }); return; }
}
// An ID may have characters that a file name may not.
let plain = |text| text.to_lower().replaced("[^a-z0-9]", "");
let expected = `stf-${stf.study_id.to_lower().replaced("[^a-z0-9_]+", "-")}.xml`;
if plain.call(stf.file.name) != plain.call(expected) { report(stf, "name", #{ found: stf.file.name, expected: expected }); }
