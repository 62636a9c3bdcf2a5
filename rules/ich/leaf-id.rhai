//! ---
//! title: { en: "A leaf's ID starts with a letter or an underscore", ja: "リーフの ID が英字又はアンダースコアで始まる" }
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.region: { not: jp }, id: { not: { matches: '^ *[\p{L}_][\p{L}\p{N}\p{M}_.:·・-]* *$' } } }
//! severity: error
//! sources: [qa36-4]
//! supersedes: [ich/valid]
//! message:
//!   en: the ID "{found}" starts with "{character}", but must start with a letter or _
//!   ja: ID「{found}」が「{character}」で始まっています。英字又は _ で始めます
//! help:
//!   en: Start the ID with a letter or _, and go on with letters, digits, hyphens, dots or _.
//!   ja: ID は英字又は _ で始め、英数字、ハイフン、ピリオド、_ で記述してください。
//! variants:
//!   character:
//!     message:
//!       en: the ID "{found}" has "{character}", which an ID may not hold
//!       ja: ID「{found}」に使用できない文字「{character}」があります
//!   empty:
//!     message:
//!       en: the leaf's ID is empty
//!       ja: リーフの ID が空です
//! when:
//!   - { where: { backbone.kind: regional }, sources: [qa36-10] }
//!   - { variant: empty, sources: [qa-49] }
//! ---
//! Later sequences name a leaf by its ID, which must be an XML name. An absent ID breaks the DTD, and
//! is reported there.

if leaf.attribute("ID") == () { return; }
let found = leaf.id.replaced("^ +| +$", "");
if found == "" {
    report(leaf.at("ID"), "empty");
} else if found.matches(`^[\p{L}_]`) {
    report(leaf.at("ID"), "character", #{ found: found, character: found.find_all(`[^\p{L}\p{N}\p{M}_.:·・-]`)[0] });
} else {
    report(leaf.at("ID"), #{ found: found, character: found.sub_string(0, 1) });
}
