//! ---
//! title:
//!   en: A keyword definition is well formed, and changes only by an update
//!   ja: キーワード定義の形式が正しく、変更には updateMode を用いている
//! each: definition
//! formats: ["4.0"]
//! severity: error
//! message:
//!   en: the keyword "{code}" is now named "{found}" without updateMode, but was defined as "{expected}"
//!   ja: キーワード「{code}」の表示名は「{expected}」と定義されていますが、updateMode なしで「{found}」に変更されています
//! help:
//!   en: To correct the name, write updateMode="R" on displayName. For another value, define another code.
//!   ja: 表示名を訂正する場合は displayName に updateMode="R" を記述します。別の値には別のコードを定義してください。
//! variants:
//!   study:
//!     message:
//!       en: the study keyword is named "{found}", not in the form studyID_$studyTitle
//!       ja: 試験のキーワードの表示名「{found}」が「試験ID_$試験名」の形式ではありません
//!     help:
//!       en: Write the study id, then _$, then the title.
//!       ja: 試験ID、_$、試験名の順に記述してください。
//!   type:
//!     message:
//!       en: the code "{code}" is defined as {found}, but was defined as {expected}
//!       ja: コード「{code}」は {expected} として定義済みですが、{found} として定義されています
//!     help:
//!       en: Give the new keyword a code of its own.
//!       ja: 新しいキーワードには別のコードを付けてください。
//!   listed:
//!     message:
//!       en: the code "{code}" is defined in the code system of an official list
//!       ja: コード「{code}」が、公式コードリストのコードシステムの中で定義されています
//!     help:
//!       en: Define your keywords in a code system of your own.
//!       ja: キーワードは申請者独自のコードシステムで定義してください。
//!   padded:
//!     message:
//!       en: the code "{code}" has white space around it
//!       ja: コード「{code}」の前後に空白があります
//!     help:
//!       en: Remove the spaces.
//!       ja: 空白を取り除いてください。
//!   unknown:
//!     message:
//!       en: the keyword "{code}" is updated, but was never defined
//!       ja: キーワード「{code}」は定義されていないのに更新されています
//!     help:
//!       en: Correct the code, or remove updateMode.
//!       ja: コードを修正するか、updateMode を取り除いてください。
//!   history:
//!     message:
//!       en: a part of the history was not supplied or cannot be read, so {code} cannot be looked up
//!       ja: 以前の提出の一部が提供されていないか読み込めないため、{code} を確認できません
//! when:
//!   - { variant: [message, history], sources: [eCTD4-068] }
//!   - { variant: unknown, severity: warning, sources: [eCTD4-068] }
//!   - { variant: study, sources: [eCTD4-073] }
//!   - { variant: type, sources: [eCTD4-055] }
//!   - { variant: [listed, padded], severity: warning, sources: [eCTD4-055] }
//! ---
//! A keyword is defined once for an application. A corrected display name holds for all sequences, earlier
//! ones too.

let item = definition.element.first("value/item");
let code = definition.code;
let name = definition.name;
if code == "" { return; }
let earlier = definition.earlier;
let values = #{ code: code, found: name, see: earlier };
if item.attribute("code") != code { report(item.at("code"), "padded", #{ code: item.attribute("code") }); }
if definition.system.starts_with("2.16.840.1.113883.3.989.2.2.1.") { report(item.at("codeSystem"), "listed", #{ code: code }); }
if name == "" { return; }
let at = item.first("displayName").at("value");
if definition.keyword_type == "ich_keyword_type_8" && !name.matches("(?s)^\\S.*_\\$.*\\S") { report(at, "study", #{ found: name }); }
if earlier == () {
    if !definition.sequence.whole_history { not_checked(definition, "history", values); } else if definition.is_update { report(at, "unknown", values); }
} else if definition.keyword_type != earlier.keyword_type && definition.keyword_type != "" {
    report(item.at("code"), "type", values + #{ found: definition.keyword_type, expected: earlier.keyword_type });
} else if name != earlier.name && !definition.is_update {
    report(at, values + #{ expected: earlier.name });
}
