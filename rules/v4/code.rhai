//! ---
//! title:
//!   en: Each code is in the list that its code system names
//!   ja: コードが、コードシステムの示すリストに含まれる
//! each: element
//! formats: ["4.0"]
//! where: { name: code, parent.name: [submissionUnit, submission, application, contextOfUse, keyword, keywordDefinition] }
//! severity: error
//! params: { lists: !data v4/codes, code_lists: {}, known_regions: [us], newer_versions: 3 }
//! message:
//!   en: "\"{code}\" is not among the {list}"
//!   ja: 「{code}」はコードリスト（{list}）にありません
//! help:
//!   en: Choose a code from the current controlled vocabulary.
//!   ja: 最新のコードリスト（CV）からコードを選んでください。
//! variants:
//!   retired:
//!     message:
//!       en: "\"{code}\" is retired from the {list}"
//!       ja: 「{code}」は廃止されたコードです（{list}）
//!   system:
//!     message:
//!       en: the code system "{system}" is not a known list for <{holder}>
//!       ja: コードシステム「{system}」は <{holder}> に使用できるリストではありません
//!     help:
//!       en: Write the OID of the list that holds the code, followed by its version.
//!       ja: そのコードを含むリストのOIDを、バージョン番号まで記述してください。
//!   other-list:
//!     message:
//!       en: "\"{code}\" is one of the {list}, whose code system is {expected} with a known version, not \"{system}\""
//!       ja: 「{code}」（{list}）のコードシステムは {expected} に既知のバージョン番号を付けたもので、「{system}」ではありません
//!     help:
//!       en: Correct the codeSystem.
//!       ja: codeSystem を修正してください。
//!   undefined:
//!     message:
//!       en: the keyword "{code}" is in no list, and the application does not define it
//!       ja: キーワード「{code}」はコードリストになく、この申請で定義されてもいません
//!     help:
//!       en: Add a keywordDefinition for it, or correct the code.
//!       ja: keywordDefinition を追加するか、コードを修正してください。
//!   defined-system:
//!     message:
//!       en: the keyword "{code}" has the code system "{system}", but is defined with "{expected}"
//!       ja: キーワード「{code}」のコードシステムは「{system}」ですが、定義では「{expected}」です
//!     help:
//!       en: Write the code system of the definition.
//!       ja: 定義と同じコードシステムを記述してください。
//!   unknown-list:
//!     message:
//!       en: the code list {system} is not at hand; a profile can name its genericode file under code_lists
//!       ja: コードリスト {system} がないため、コードを確認できません。プロファイルの code_lists に genericode ファイルを指定できます
//!   history:
//!     message:
//!       en: a part of the history was not supplied or cannot be read, so {code} cannot be looked up
//!       ja: 以前の提出の一部が提供されていないか読み込めないため、{code} を確認できません
//! when:
//!   - { where: { parent.name: submissionUnit }, variant: [message, unknown-list], sources: [eCTD4-007] }
//!   - { where: { parent.name: submissionUnit }, variant: [system, other-list, unknown-list], sources: [eCTD4-009] }
//!   - { where: { parent.name: submission }, variant: [message, unknown-list], sources: [eCTD4-035] }
//!   - { where: { parent.name: submission }, variant: [system, other-list, unknown-list], sources: [eCTD4-037] }
//!   - { where: { parent.name: application }, variant: [message, unknown-list], sources: [eCTD4-040] }
//!   - { where: { parent.name: application }, variant: [system, other-list, unknown-list], sources: [eCTD4-042] }
//!   - { where: { parent.name: contextOfUse }, variant: [message, unknown-list], sources: [eCTD4-075] }
//!   - { where: { parent.name: contextOfUse }, variant: [system, other-list, unknown-list], sources: [eCTD4-081] }
//!   - { where: { parent.name: keyword }, variant: [message, unknown-list, undefined, history], sources: [eCTD4-032] }
//!   - { where: { parent.name: keyword }, variant: [system, other-list, unknown-list, defined-system], sources: [eCTD4-031] }
//!   - { where: { parent.name: keywordDefinition }, variant: [message, unknown-list], sources: [eCTD4-053] }
//!   - { where: { parent.name: keywordDefinition }, variant: [system, other-list, unknown-list], sources: [eCTD4-083] }
//!   - { variant: [retired, unknown-list], sources: [eCTD4-079] }
//! ---
//! The last number of a code system is the version of its list, and may change between sequences. A version
//! that is a little newer than the known ones, and a list of a region outside `known_regions`, are not
//! checked. `code_lists` receives the genericode files that a profile names, which come before the built-in
//! lists.

import "lib/v4" as v4;

let code = (element.attribute("code") ?? "").trimmed();
let system = (element.attribute("codeSystem") ?? "").trimmed();
let holder = element.parent.name;
let sequence = element.sequence;
if code == "" || system == "" || holder == "keyword" && sequence.definition_of(code, system) != () { return; }
let values = #{ code: code, system: system, holder: holder };
let parts = system.captures("^(.*)\\.([0-9]{1,9})$") ?? ["", system, "0"];
let stem = parts[1];

let supplied = params.code_lists.get(system) ?? params.code_lists.get(stem);
let list = supplied ?? params.lists.get(stem);
let is_newer = false;
if supplied == () && list != () {
    let version = parse_int(parts[2]);
    is_newer = version > list.newest;
    if list["for"] != holder || version == 0 || version > list.newest + params.newer_versions { list = (); }
}
if list != () {
    values.list = list.name;
    let has_codes = "codes" in list || "pattern" in list;
    if code in (list.get("retired") ?? []) { report(element.at("code"), "retired", values); }
    else if is_newer || !has_codes { not_checked(element.backbone, "unknown-list", values); }
    else if code !in (list.get("codes") ?? []) && !code.matches(list.get("pattern") ?? "^$") { report(element.at("code"), values); }
    return;
}

for oid in params.lists.keys() {
    let other = params.lists[oid];
    if other["for"] == holder && code in (other.get("codes") ?? []) {
        report(element.at("codeSystem"), "other-list", values + #{ list: other.name, expected: oid });
        return;
    }
}
let is_known = sequence.region in params.known_regions || code.starts_with("ich_") || stem in params.lists;
if holder == "keyword" {
    let definitions = sequence.application.definitions;
    let namesake = definitions.find(|definition| definition.code == code && definition.system != system);
    if namesake != () && namesake.system != "" {
        report(element.at("codeSystem"), "defined-system", values + #{ expected: namesake.system, see: namesake });
        return;
    }
    if !sequence.whole_history { not_checked(element, "history", values); return; }
    if is_known || !v4::is_oid(system) || definitions.some(|definition| definition.system == system) {
        report(element.at("code"), "undefined", values);
        return;
    }
}
if is_known || !v4::is_oid(system) { report(element.at("codeSystem"), "system", values); } else { not_checked(element.backbone, "unknown-list", values); }
