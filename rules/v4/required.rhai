//! ---
//! title:
//!   en: A message has each required element and attribute
//!   ja: メッセージに必須の要素と属性がある
//! each: element
//! formats: ["4.0"]
//! where: { name: [submissionUnit, component, contextOfUse, relatedContextOfUse, keyword, componentOf1, submission, application, document, keywordDefinition] }
//! severity: error
//! params:
//!   required:
//!     submissionUnit: [id@root, code@code, code@codeSystem, component/contextOfUse, componentOf1]
//!     component: [priorityNumber@value]
//!     contextOfUse: [id@root, statusCode]
//!     relatedContextOfUse: [id@root]
//!     keyword: [code@code, code@codeSystem]
//!     componentOf1: [sequenceNumber@value]
//!     submission: [id/item@root, code@code, code@codeSystem]
//!     application: [id/item@root, code@code, code@codeSystem]
//!     document: [id@root]
//!     keywordDefinition: [code@code, code@codeSystem, value, value/item@code, value/item@codeSystem, value/item/displayName@value]
//! message:
//!   en: <{holder}> lacks <{name}>
//!   ja: <{holder}> に <{name}> がありません
//! help:
//!   en: Add it, or export the message again.
//!   ja: 追加するか、メッセージを出力し直してください。
//! variants:
//!   attribute:
//!     message:
//!       en: <{name}> in <{holder}> has no {attribute}
//!       ja: <{holder}> の <{name}> に属性 {attribute} の値がありません
//! when:
//!   - { values: { needs: submissionUnit/id@root }, sources: [eCTD4-003] }
//!   - { values: { needs: submissionUnit/code@code }, sources: [eCTD4-006] }
//!   - { values: { needs: submissionUnit/code@codeSystem }, sources: [eCTD4-008] }
//!   - { values: { needs: submissionUnit/component/contextOfUse }, sources: [eCTD4-011] }
//!   - { values: { needs: submissionUnit/componentOf1 }, sources: [eCTD4-012] }
//!   - { values: { needs: component/priorityNumber@value }, sources: [eCTD4-017] }
//!   - { values: { needs: contextOfUse/id@root }, sources: [eCTD4-020] }
//!   - { values: { needs: contextOfUse/statusCode }, sources: [eCTD4-022] }
//!   - { values: { needs: relatedContextOfUse/id@root }, sources: [eCTD4-024] }
//!   - { values: { needs: keyword/code@code }, sources: [eCTD4-029] }
//!   - { values: { needs: keyword/code@codeSystem }, sources: [eCTD4-030] }
//!   - { values: { needs: componentOf1/sequenceNumber@value }, sources: [eCTD4-012] }
//!   - { values: { needs: submission/id/item@root }, sources: [eCTD4-033] }
//!   - { values: { needs: submission/code@code }, sources: [eCTD4-034] }
//!   - { values: { needs: submission/code@codeSystem }, sources: [eCTD4-036] }
//!   - { values: { needs: application/id/item@root }, sources: [eCTD4-038] }
//!   - { values: { needs: application/code@code }, sources: [eCTD4-039] }
//!   - { values: { needs: application/code@codeSystem }, sources: [eCTD4-041] }
//!   - { values: { needs: document/id@root }, sources: [eCTD4-043] }
//!   - { values: { needs: keywordDefinition/code@code }, sources: [eCTD4-052] }
//!   - { values: { needs: keywordDefinition/code@codeSystem }, sources: [eCTD4-083] }
//!   - { values: { needs: keywordDefinition/value }, sources: [eCTD4-056] }
//!   - { values: { needs: keywordDefinition/value/item@code }, sources: [eCTD4-054] }
//!   - { values: { needs: keywordDefinition/value/item@codeSystem }, sources: [eCTD4-055] }
//!   - { values: { needs: keywordDefinition/value/item/displayName@value }, sources: [eCTD4-058] }
//! ---
//! `required` lists, for each element, the paths below it that must exist, with the attribute that must
//! have a value. An absent element is one finding, whatever it should have held.

if element.name == "component" && element.parent?.name != "submissionUnit" { return; }
let absent = #{};
for need in params.required[element.name] {
    let parts = need.split("@");
    let needs = [`${element.name}/${need}`];
    let found = element.first(parts[0]);
    if found == () {
        let path = "";
        for step in parts[0].split("/") {
            path += if path == "" { step } else { "/" + step };
            if element.first(path) == () { break; }
        }
        absent[path] = (absent.get(path) ?? []) + needs;
    } else if parts.len() > 1 && (found.attribute(parts[1]) ?? "").is_blank() {
        report(found.at(parts[1]), "attribute", #{ holder: element.name, name: parts[0], attribute: parts[1], needs: needs });
    }
}
for path in absent.keys() { report(element, #{ holder: element.name, name: path, needs: absent[path] }); }
