//! ---
//! title: { en: "The cover letter states the receipt number, the sequence number and the checksum", ja: カバーレターにeCTD受付番号、提出連続番号、チェックサムが記載されている }
//! each: sequence
//! formats: [3.2.2]
//! severity: info
//! sources: [jp-9.1]
//! params: { folder: m1/jp, pattern: "(?i)cover[^/]*\\.pdf$" }
//! message:
//!   en: the cover letter does not state the checksum of index.xml, {expected}
//!   ja: カバーレターに index.xml のチェックサム {expected} が記載されていません
//! help:
//!   en: Write {expected} in the cover letter (Form 1), and make its PDF again.
//!   ja: カバーレター（様式1）に {expected} を記載し、PDFを作成し直してください。
//! variants:
//!   other-checksum:
//!     message:
//!       en: the cover letter states the checksum {found}, but that of index.xml is {expected}
//!       ja: カバーレターに記載されたチェックサムは {found} ですが、index.xml のチェックサムは {expected} です
//!   receipt:
//!     message:
//!       en: the cover letter does not state the eCTD receipt number {expected}
//!       ja: カバーレターにeCTD受付番号 {expected} が記載されていません
//!   sequence:
//!     message:
//!       en: the cover letter does not state the sequence number {expected}
//!       ja: カバーレターに提出連続番号 {expected} が記載されていません
//!   several:
//!     message:
//!       en: "the cover letter lacks these values of the sequence: {expected}"
//!       ja: "カバーレターに、この提出の次の値が記載されていません: {expected}"
//!   unreadable:
//!     message:
//!       en: the text of the cover letter cannot be read, as in a scan; compare its numbers and checksum by eye
//!       ja: スキャン画像などのため、カバーレターの文字を読み取れません。番号とチェックサムを目視で確認してください
//!   leaf:
//!     message:
//!       en: the cover letter is a leaf, so it cannot hold the checksum of index.xml; check the paper copy
//!       ja: カバーレターがリーフであるため、index.xml のチェックサムを記載できません。紙のカバーレターを確認してください
//! ---
//! The agency compares the letter with the media that it receives. The checksum is the value of
//! index-md5.txt, which changes with every change to the sequence, so the letter is written last.
//! Keep `folder` and `pattern` in step with those of jp/cover-letter.

import "lib/jp" as jp;
import "lib/files" as files;
import "lib/pages" as pages;

// Whether a value stands by itself in the text. Forms may space its characters out.
fn states(text, value) {
    text.matches("(^|[^0-9])" + value.to_chars().map(|c| `${c}`).joined("\\s*") + "($|[^0-9])")
}

// Where two places disagree on a value, other rules say so, and the letter may follow either.
let receipts = [jp::receipt_number(sequence)?.text?.normalized()?.trimmed(), sequence.application.name]
    .filter(|value| value != () && value.matches("^[0-9]+$"));
let stated = sequence.file_at("index-md5.txt")?.text?.to_lower()?.captures("[0-9a-f]{32}");
let checksums = ([sequence.index?.file?.md5] + (stated ?? [])).filter(|value| value != ());

for letter in files::below(sequence.folder_at(params.folder)) {
    if !letter.path_in_sequence.matches(params.pattern) { continue; }
    // jp/cover-letter reports the copy of an earlier letter.
    if (letter.previous_copy?.sequence ?? sequence) != sequence { continue; }
    let text = "";
    let legible = true;
    for page in letter.pdf?.pages ?? [] {
        text += page.text.normalized().to_lower() + "\n";
        if !page.readable || pages::is_scan(page) { legible = false; }
    }
    let packed = text.replaced("[\\s-]", "");

    let faults = [];
    if !receipts.is_empty() && !receipts.some(|value| states(text, value)) {
        faults.push(#{ variant: "receipt", expected: receipts[0] });
    }
    if sequence.name.matches("^[0-9]{4}$") && !states(text, sequence.name) {
        faults.push(#{ variant: "sequence", expected: sequence.name });
    }
    if letter.referenced {
        not_checked(letter, "leaf");
    } else if !checksums.is_empty() && !checksums.some(|value| packed.contains(value)) {
        let found = text.captures("[0-9a-f]{32}")?.get(0);
        faults.push(#{ variant: if found == () { "message" } else { "other-checksum" }, expected: checksums[0], found: found ?? "" });
    }

    if faults.is_empty() { continue; }
    if !legible || packed == "" || packed.contains("\uFFFD") {
        not_checked(letter, "unreadable");
    } else if faults.len() == 1 {
        report(letter, faults[0].variant, faults[0]);
    } else {
        report(letter, "several", #{ expected: faults.map(|fault| fault.expected) });
    }
}
