//! ---
//! title:
//!   en: The application keeps one well-formed UUID
//!   ja: 申請のUUIDが正しい形式で、一貫している
//! each: element
//! formats: [3.2.2]
//! where: { name: eu-envelope, backbone.region: eu }
//! severity: error
//! params: { pattern: '^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$' }
//! message:
//!   en: the identifier "{found}" is no UUID
//!   ja: identifier "{found}" はUUIDの形式ではありません
//! help:
//!   en: Write hexadecimal digits in groups of 8-4-4-4-12, with no braces or prefix.
//!   ja: 16進数を 8-4-4-4-12 桁に区切り、括弧や接頭辞を付けずに記述してください。
//! variants:
//!   changed:
//!     message:
//!       en: the identifier is {found}, but the previous sequence has {expected}
//!       ja: identifier が {found} ですが、直前の提出では {expected} です
//!     help:
//!       en: Use the same UUID throughout the application.
//!       ja: 同じ申請では常に同じUUIDを使用してください。
//!   mixed:
//!     message:
//!       en: the identifier is {found}, but the first envelope has {expected}
//!       ja: identifier が {found} ですが、最初のエンベロープでは {expected} です
//!     help:
//!       en: Use the same UUID in each envelope.
//!       ja: すべてのエンベロープで同じUUIDを使用してください。
//!   unknown:
//!     message:
//!       en: the previous sequence was not supplied or cannot be read, so its UUID is unknown
//!       ja: 直前の提出がないか読み込めないため、そのUUIDを確認できません
//! when:
//!   - { variant: message, sources: [eu-9.7] }
//!   - { variant: [changed, unknown], sources: [eu-9.8] }
//!   - { variant: mixed, sources: [eu-9.9] }
//! ---
//! Agencies attach a sequence to its application by the UUID. It came with Module 1 version 3.0, so an
//! older previous sequence has none to compare.

fn identifiers(sequence) { sequence?.envelope?.select("envelope/identifier") ?? [] }

let sequence = element.sequence;
let pattern = params.pattern;
let own = identifiers(sequence);
if own.is_empty() { not_applicable(element); return; }
for identifier in own.filter(|identifier| !identifier.text.matches(pattern)) { report(identifier, #{ found: identifier.text }); }
own.retain(|identifier| identifier.text.matches(pattern));
if own.is_empty() { return; }

let uuid = own[0].text.to_lower();
let is_same = |identifier| identifier.text.to_lower() == uuid;
let other = own.find(|identifier| identifier.text.to_lower() != uuid);
if other != () { report(other, "mixed", #{ found: other.text, expected: own[0].text, see: own[0] }); return; }

let previous = sequence.previous;
let earlier = identifiers(previous).filter(|identifier| identifier.text.matches(pattern));
if earlier.is_empty() {
    if previous?.regional?.well_formed == true || sequence.number == 0 { not_applicable(element, "changed"); } else { not_checked(sequence, "unknown"); }
} else if !earlier.some(is_same) {
    // A return to the UUID before that mends a fault that is reported in the previous sequence.
    if previous.checked && identifiers(previous.previous).some(is_same) { return; }
    report(own[0], "changed", #{ found: own[0].text, expected: earlier[0].text, see: earlier[0] });
}
