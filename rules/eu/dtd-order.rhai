//! ---
//! title:
//!   en: DTD versions never go down from one sequence to the next
//!   ja: DTDのバージョンが前後の提出と逆転していない
//! each: backbone
//! formats: [3.2.2]
//! where: { kind: { not: stf }, well_formed: true }
//! severity: error
//! message:
//!   en: the DTD version is {found}, below the {other} of sequence {sequence}
//!   ja: DTDのバージョンが {found} で、提出連続番号 {sequence} の {other} より古くなっています
//! help:
//!   en: Publish the sequence with a version that is no older than those before it.
//!   ja: 先行する提出と同じか、より新しいバージョンで作成してください。
//! variants:
//!   above:
//!     message:
//!       en: the DTD version is {found}, above the {other} of the later sequence {sequence}
//!       ja: DTDのバージョンが {found} で、後続の提出連続番号 {sequence} の {other} より新しくなっています
//!     help:
//!       en: Give this sequence a number after {sequence}.
//!       ja: "{sequence} より後の提出連続番号を付けてください。"
//!   unknown:
//!     message:
//!       en: the previous sequence was not supplied or cannot be read, so its DTD version is unknown
//!       ja: 直前の提出がないか読み込めないため、そのDTDのバージョンを確認できません
//! when:
//!   - { variant: [message, unknown], where: { kind: index }, sources: [eu-1.4] }
//!   - { variant: above, where: { kind: index }, sources: [eu-1.5] }
//!   - { variant: [message, unknown], where: { kind: regional }, sources: [eu-3.4] }
//!   - { variant: above, where: { kind: regional }, sources: [eu-3.5] }
//! ---
//! A viewer builds the lifecycle in the order of the numbers, and cannot go back to an older grammar. When
//! both sequences are checked, the later one gets the finding.

fn twin(sequence, kind) {
    let twin = if kind == "index" { sequence?.index } else { sequence?.regional };
    if twin?.well_formed == true { twin }
}

fn rank(version) { version.find_all("[0-9]{1,4}").map(|part| `${10000 + parse_int(part)}`).joined(".") }

let sequence = backbone.sequence;
let at = backbone.root.at("dtd-version");
let values = |other| #{ found: backbone.version, other: other.version, sequence: other.sequence.name };
let before = twin(sequence.previous, backbone.kind);
let after = twin(sequence.next, backbone.kind);
if before == () {
    if sequence.previous == () && sequence.number == 0 { not_applicable(backbone, "message"); } else { not_checked(backbone, "unknown"); }
} else if rank(backbone.version) < rank(before.version) {
    report(at, values.call(before));
}
if after == () {
    not_applicable(backbone, "above");
} else if !after.sequence.checked && rank(backbone.version) > rank(after.version) {
    report(at, "above", values.call(after));
}
