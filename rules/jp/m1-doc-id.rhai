//! ---
//! title: { en: doc-id is the receipt number and the sequence number, ja: doc-id がeCTD受付番号と提出連続番号からなる }
//! each: backbone
//! formats: [3.2.2]
//! where: { region: jp, well_formed: true }
//! severity: error
//! sources: [jp-m1-doc-id]
//! message:
//!   en: doc-id is "{found}", but should be "{expected}"
//!   ja: doc-id が「{found}」です。正しくは「{expected}」です
//! help:
//!   en: Write the eCTD receipt number, a hyphen and the number of this sequence.
//!   ja: eCTD受付番号、ハイフン、この提出の提出連続番号の順に記述してください。
//! ---
//! doc-id is the only place where Module 1 names its sequence, and it is easily left as it was when
//! the previous instance is copied.

import "lib/jp" as jp;

let id = backbone.root.first("document-identifier/doc-id");
let sequence = backbone.sequence;
if id == () || !sequence.name.matches("^[0-9]{4}$") { return; }

// Where the folder and submission-number disagree, jp/receipt-number says so, and either will do.
let folder = sequence.application.name;
let number = jp::receipt_number(sequence)?.text ?? folder;
let expected = `${number}-${sequence.name}`;
if id.text != expected && id.text != `${folder}-${sequence.name}` {
    report(id, #{ found: id.text, expected: expected });
}
