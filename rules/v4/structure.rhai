//! ---
//! title:
//!   en: A message has the structure that ICH's guide describes
//!   ja: メッセージがICH実装ガイドの構造に従っている
//! each: element
//! formats: ["4.0"]
//! where: { name: [PORP_IN000001UV, receiver, sender, device, controlActProcess, subject, submissionUnit, component, contextOfUse, replacementOf, relatedContextOfUse, derivedFrom, documentReference, referencedBy, keyword, componentOf1, submission, componentOf, application, document, keywordDefinition], backbone.validated_by: none }
//! severity: error
//! sources: [eCTD4-002]
//! params: { structure: !data v4/structure, anywhere: [realmCode, typeId, templateId] }
//! message:
//!   en: <{name}> is not allowed in <{holder}>
//!   ja: <{name}> は <{holder}> の中には記述できません
//! help:
//!   en: "<{holder}> holds, in this order: {expected}."
//!   ja: "<{holder}> には次の順序で記述します: {expected}。"
//! variants:
//!   order:
//!     message:
//!       en: <{name}> is out of order in <{holder}>
//!       ja: <{holder}> の中で <{name}> の順序が誤っています
//!   repeated:
//!     message:
//!       en: <{name}> may appear only once in <{holder}>
//!       ja: <{name}> は <{holder}> の中に一つしか記述できません
//!   missing:
//!     message:
//!       en: <{holder}> lacks <{name}>
//!       ja: <{holder}> に <{name}> がありません
//!   attribute:
//!     message:
//!       en: "{name} of <{holder}> is \"{found}\", but must be \"{expected}\""
//!       ja: <{holder}> の {name} が「{found}」です。「{expected}」でなければなりません
//!     help:
//!       en: Write {name}="{expected}".
//!       ja: "{name}=\"{expected}\" と記述してください。"
//! ---
//! This stands in for the official schemas, where they are not supplied. It covers the elements of the
//! guide, and not those of the regions or the data types.

let holder = element.name;
let row = params.structure.get(`${element.parent?.name}/${holder}`) ?? params.structure.get(holder);
if row == () { return; }
let names = row.children.map(|child| child.replaced("[*!]", ""));
let seen = #{};
let furthest = 0;
let has_stranger = false;
for child in element.children {
    let name = child.name;
    let place = names.index_of(name);
    let fault = if place < 0 { "message" } else if name in seen && !row.children[place].contains("*") { "repeated" } else if place < furthest { "order" };
    if fault != () && name !in params.anywhere {
        report(child, fault, #{ name: name, holder: holder, expected: names });
        has_stranger = has_stranger || place < 0;
    }
    // After one misplaced element, the others are judged from where it stands.
    if place >= 0 { furthest = place; }
    seen[name] = true;
}
for (name, place) in names {
    if row.children[place].ends_with("!") && name !in seen && !has_stranger { report(element, "missing", #{ name: name, holder: holder, expected: names }); }
}
for key in row.get("fixed")?.keys() ?? [] {
    let name = key.replaced("!", "");
    let found = element.attribute(name);
    if found != row.fixed[key] && (found != () || key != name) { report(element.at(name), "attribute", #{ name: name, holder: holder, found: found, expected: row.fixed[key] }); }
}
