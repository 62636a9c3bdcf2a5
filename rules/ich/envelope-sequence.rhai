//! ---
//! title:
//!   en: The regional backbone states the number of its sequence folder
//!   ja: 地域のXMLインスタンスの提出連続番号がフォルダ名と一致する
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! sources: [qa36-19]
//! params:
//!   paths:
//!     eu: [envelope/sequence]
//!     us: [application-set/application/submission-information/sequence-number, application-information/submission/sequence-number]
//!   exempt_regions: [jp]
//! message:
//!   en: the regional backbone states the sequence number "{found}", but the folder is named "{expected}"
//!   ja: 地域のXMLインスタンスの提出連続番号は「{found}」ですが、フォルダ名は「{expected}」です
//! help:
//!   en: Correct the number in the backbone, or rename the folder.
//!   ja: XMLインスタンスの番号を修正するか、フォルダ名を変更してください。
//! variants:
//!   unknown:
//!     message:
//!       en: no sequence number could be read from a regional backbone
//!       ja: 地域のXMLインスタンスから提出連続番号を読み取れません
//! when:
//!   - { values: { taken: true }, sources: [qa-33] }
//!   - { values: { four_digits: false }, sources: [qa36-18] }
//! ---
//! The agency files a sequence by the number in its envelope, and links lead to it by its folder name.
//! In a grouped US submission, only the application that holds the files is compared.

let region = sequence.region ?? "";
if region in params.exempt_regions || !sequence.name.matches("^[0-9]{4}$") { return; }
let numbers = [];
if sequence.envelope != () {
    for path in params.paths.get(region) ?? [] { numbers += sequence.envelope.select(path); }
}
numbers.retain(|number| number.parent?.parent?.attribute("application-containing-files") != "false");
if numbers.is_empty() { not_checked(sequence, "unknown"); return; }

let seen = [sequence.name];
for number in numbers {
    if number.text in seen { continue; }
    seen.push(number.text);
    report(number, #{
        found: number.text,
        expected: sequence.name,
        taken: sequence.application.sequence_named(number.text) != (),
        four_digits: number.text.matches("^[0-9]{4}$"),
    });
}
