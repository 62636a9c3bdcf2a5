//! ---
//! title: { en: "The blocks of Module 1 have CTD numbers, once and in order", ja: 第1部の content-block がCTD番号順に重複なく並んでいる }
//! each: heading
//! formats: [3.2.2]
//! where: { backbone.region: jp }
//! severity: warning
//! sources: [jp-m1-blocks]
//! params:
//!   blocks: [m1, m1-01, m1-02, m1-03, m1-04, m1-05, m1-06, m1-07, m1-08, m1-09, m1-10, m1-11, m1-12, m1-13,
//!     m1-13-01, m1-13-02, m1-13-03, m1-13-04, m1-13-04-01, m1-13-04-02, m1-13-05]
//! message:
//!   en: param="{name}" is no CTD number of Module 1
//!   ja: param="{name}" は第1部のCTD番号ではありません
//! help:
//!   en: Use the numbers of the CTD notice in force, written as m1-01 or m1-13-02. If it has new ones, add them to the parameter "blocks".
//!   ja: 最新のCTD通知の番号を m1-01、m1-13-02 の形式で記述してください。新しい番号がある場合は、パラメータ blocks に追加してください。
//! variants:
//!   repeated:
//!     message:
//!       en: there is already a block {name}
//!       ja: "{name} の content-block が重複しています"
//!     help:
//!       en: Put all documents of {name} in one block, or correct the number.
//!       ja: "{name} の文書を一つの content-block にまとめるか、番号を修正してください。"
//!   order:
//!     message:
//!       en: the block {name} stands after {before}, but belongs before it
//!       ja: "{name} の content-block が {before} の後にあります"
//!     help:
//!       en: Put the blocks in the order of their CTD numbers.
//!       ja: content-block をCTD番号の順に並べてください。
//!   nesting:
//!     message:
//!       en: the block {name} stands inside {parent}, where it does not belong
//!       ja: "{name} の content-block が、上位の項目ではない {parent} の中にあります"
//!     help:
//!       en: Move it into the block whose number its own begins with.
//!       ja: CTD番号の上位に当たる content-block の中に移動してください。
//! ---
//! The schema takes any param, but reviewers find documents by it. Blocks may be empty or absent.
//! The numbers follow the CTD notice in force, so they are a parameter.

let name = heading.name;
let rank = params.blocks.index_of(name);
if rank < 0 { report(heading.at("param"), #{ name: name }); return; }

let parent = heading.parent;
let siblings = parent?.headings ?? heading.backbone.headings;
let first = siblings.find(|other| other.name == name);
if first != heading { report(heading.at("param"), "repeated", #{ name: name, see: first }); return; }
if parent != () && parent.name in params.blocks && !name.starts_with(parent.name + "-") {
    report(heading.at("param"), "nesting", #{ name: name, parent: parent.name });
    return;
}

let index = siblings.index_of(heading);
if index == 0 { return; }
let before = siblings[index - 1];
let is_repeated = siblings.filter(|other| other.name == before.name).len() > 1;
if params.blocks.index_of(before.name) > rank && !is_repeated {
    report(heading.at("param"), "order", #{ name: name, before: before.name });
}
