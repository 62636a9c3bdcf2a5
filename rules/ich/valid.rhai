//! ---
//! title: { en: "A backbone is valid against its DTD or schema", ja: "XMLインスタンスがDTD又はスキーマに対して妥当である" }
//! each: violation
//! severity: error
//! params: { max_listed: 8 }
//! message:
//!   en: "the XML breaks its DTD or schema: {found}"
//!   ja: "XMLがDTD又はスキーマに適合していません: {found}"
//! help:
//!   en: Correct the XML, or export the backbone again.
//!   ja: XMLを修正するか、XMLインスタンスを出力し直してください。
//! variants:
//!   wrong-root:
//!     message: { en: "the root element is <{found}>, but the DOCTYPE, DTD or schema names <{expected}>", ja: "ルート要素は <{found}> ですが、DOCTYPE、DTD又はスキーマの指定は <{expected}> です" }
//!     help: { en: "Use the standard's name for the root element, both in the DOCTYPE and in the tags.", ja: "DOCTYPE とタグの両方で、仕様どおりのルート要素名を使用してください。" }
//!   unknown-element:
//!     message: { en: "the DTD or schema has no element <{found}>", ja: "要素 <{found}> はDTD又はスキーマに定義されていません" }
//!     help: { en: "Remove or rename it. <{parent}> may hold: {expected}.", ja: "削除するか名前を修正してください。<{parent}> に記述できるもの: {expected}。" }
//!   misspelt-element:
//!     message: { en: "the DTD or schema has no element <{found}>; did you mean <{meant}>?", ja: "要素 <{found}> はDTD又はスキーマに定義されていません。<{meant}> の誤りではありませんか" }
//!     help: { en: "Correct the name in the start tag and the end tag.", ja: "開始タグと終了タグの名前を修正してください。" }
//!   unexpected-element:
//!     message: { en: "<{found}> is not allowed in <{parent}>", ja: "<{found}> は <{parent}> の中には記述できません" }
//!     help: { en: "Move it to its own parent. <{parent}> may hold: {expected}.", ja: "正しい親要素の中に移動してください。<{parent}> に記述できるもの: {expected}。" }
//!   element-order:
//!     message: { en: "<{found}> is out of order in <{parent}>", ja: "<{parent}> の中で <{found}> の順序が誤っています" }
//!     help: { en: "Keep to this order: {expected}.", ja: "次の順序で記述してください: {expected}。" }
//!   element-in-text:
//!     message: { en: "<{parent}> may hold no elements, but has <{found}>", ja: "<{parent}> の中には要素を記述できませんが、<{found}> があります" }
//!     help: { en: "Remove its tags.", ja: "このタグを削除してください。" }
//!   repeated-element:
//!     message: { en: "<{found}> may appear only once in <{parent}>", ja: "<{found}> は <{parent}> の中に一つしか記述できません" }
//!     help: { en: "Merge the two into one.", ja: "一つにまとめてください。" }
//!   missing-element:
//!     message: { en: "<{parent}> lacks the element <{name}>", ja: "<{parent}> に必須の要素 <{name}> がありません" }
//!     help: { en: "Add what the DTD or schema calls for here: {expected}.", ja: "この位置に必要な要素を追加してください: {expected}。" }
//!   unexpected-text:
//!     message: { en: '<{parent}> may hold no text, but has "{found}"', ja: "<{parent}> の中には文字列を記述できませんが、「{found}」があります" }
//!     help: { en: "Remove the text. A full-width space between tags is text too.", ja: "文字列を削除してください。タグの間の全角空白も文字列として扱われます。" }
//!   unknown-attribute:
//!     message: { en: "<{parent}> may not have the attribute {found}", ja: "<{parent}> には属性 {found} を記述できません" }
//!     help: { en: "Remove the attribute.", ja: "この属性を削除してください。" }
//!   misspelt-attribute:
//!     message: { en: "<{parent}> may not have the attribute {found}; did you mean {expected}?", ja: "<{parent}> には属性 {found} を記述できません。{expected} の誤りではありませんか" }
//!     help: { en: "Rename it to {expected}. Letter case counts.", ja: "属性名を {expected} に修正してください。大文字と小文字は区別されます。" }
//!   missing-attribute:
//!     message: { en: "<{parent}> lacks the attribute {name}", ja: "<{parent}> に必須の属性 {name} がありません" }
//!     help: { en: "Add the attribute {name} to the tag.", ja: "タグに属性 {name} を追加してください。" }
//!   value-not-listed:
//!     message: { en: '{name} is "{found}", which is not among its permitted values', ja: "{name} の値「{found}」は使用できません" }
//!     help: { en: "Write one of these: {expected}.", ja: "次のいずれかを記述してください: {expected}。" }
//!   misspelt-value:
//!     message: { en: '{name} is "{found}", which is not permitted; did you mean "{meant}"?', ja: "{name} の値「{found}」は使用できません。「{meant}」の誤りではありませんか" }
//!     help: { en: "Write one of these: {expected}.", ja: "次のいずれかを記述してください: {expected}。" }
//!   value-not-fixed:
//!     message: { en: '{name} is "{found}", but must be "{expected}"', ja: "{name} が「{found}」です。「{expected}」でなければなりません" }
//!     help: { en: 'Write {name}="{expected}", letter for letter.', ja: '{name}="{expected}" と正確に記述してください。' }
//!   invalid-value:
//!     message: { en: '{name} is "{found}", which is no value of the type {expected}', ja: "{name} の値「{found}」は {expected} 型として正しくありません" }
//!   invalid-id:
//!     message: { en: '"{found}" cannot be an ID', ja: "「{found}」は ID として使用できません" }
//!     help: { en: "Start an ID with a letter or _, and go on with letters, digits, hyphens, dots or _.", ja: "ID は英字又は _ で始め、英数字、ハイフン、ピリオド、_ で記述してください。" }
//!   duplicate-id:
//!     message: { en: 'the ID "{found}" is already used in line {expected}', ja: "ID「{found}」は {expected} 行目で既に使われています" }
//!     help: { en: "Give one of the two another ID.", ja: "どちらかの ID を変更してください。" }
//!   unknown-idref:
//!     message: { en: '{name} refers to the ID "{found}", which no element has', ja: "{name} が参照する ID「{found}」を持つ要素がありません" }
//!   undeclared-prefix:
//!     message: { en: 'the prefix "{found}" is used, but not declared', ja: "接頭辞「{found}」が宣言されていません" }
//!     help: { en: "Add the attribute xmlns:{found} to the root element.", ja: "ルート要素に属性 xmlns:{found} を追加してください。" }
//! when:
//!   - { where: { backbone.kind: stf }, sources: [qa36-9] }
//!   - { where: { backbone.kind: index }, sources: [qa36-3] }
//!   - { where: { backbone.kind: regional }, sources: [qa36-7] }
//!   - { where: { backbone.kind: message }, sources: [eCTD4-002] }
//! ---
//! Agencies validate each backbone before anything else. Where the sequence's own DTD or schema is
//! absent or is not the published one, the built-in grammar of the same version stands in for it.

let kind = violation.kind;
let found = violation.found;
let expected = violation.expected;
let meant = if kind in ["unknown-element", "value-not-listed"] { found.closest(expected) };
let variant = switch kind {
    "unknown-element" | "unexpected-element" if expected.is_empty() => "element-in-text",
    "unknown-element" if meant != () => "misspelt-element",
    "unexpected-element" if found in expected => "element-order",
    "unknown-attribute" if !expected.is_empty() => "misspelt-attribute",
    "value-not-listed" if meant != () => "misspelt-value",
    _ => kind,
};
if expected.len() > params.max_listed {
    // Keep the element in view when its order is at fault.
    let start = max(0, expected.index_of(found) - params.max_listed / 2);
    let rest = if start + params.max_listed < expected.len() { ["…"] } else { [] };
    expected = (if start > 0 { ["…"] } else { [] }) + expected.extract(start, params.max_listed) + rest;
}
let values = #{ name: violation.name, parent: violation.parent, found: found, expected: expected, meant: meant };
if kind == "other" { report(violation, values); } else { report(violation, variant, values); }
