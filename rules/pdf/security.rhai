//! ---
//! title: { en: A PDF has no security settings, ja: PDFにセキュリティ設定がない }
//! each: pdf
//! where: { encrypted: true }
//! severity: error
//! sources: [qa36-21]
//! params: { essential: [print, copy], tolerated: [] }
//! message:
//!   en: the PDF has security settings that forbid {denied_en}
//!   ja: PDFのセキュリティ設定により、{denied_ja}が禁止されています
//! help:
//!   en: Under File > Properties > Security, choose "No Security"; you may need the permissions password from the document's owner. Save the file and update its checksum.
//!   ja: 「ファイル」>「プロパティ」>「セキュリティ」で「セキュリティなし」を選んで保存し、チェックサムを更新してください。文書の所有者が設定した権限パスワードが必要な場合があります。
//! variants:
//!   editing:
//!     message:
//!       en: the PDF has security settings that forbid {denied_en}
//!       ja: PDFのセキュリティ設定により、{denied_ja}が禁止されています
//!   encrypted:
//!     message:
//!       en: the PDF is encrypted, though it opens without a password
//!       ja: パスワードなしで開けますが、PDFにセキュリティ（暗号化）が設定されています
//! ---
//! Such a PDF opens as usual, so its settings are easily missed. The rule's own message is for a PDF that
//! denies an `essential` operation, `editing` for one that denies only others, and `encrypted` for one that
//! denies nothing, or only what is `tolerated`. Clauses can test the list `denied`.

let names = #{
    "print": ["printing", "印刷"],
    "print-high": ["high-quality printing", "高解像度の印刷"],
    "modify": ["changing the document", "文書の変更"],
    "copy": ["copying content", "内容のコピー"],
    "annotate": ["commenting", "注釈"],
    "fill-forms": ["filling in forms", "フォームフィールドの入力"],
    "accessibility": ["copying for accessibility", "アクセシビリティのための内容の抽出"],
    "assemble": ["document assembly", "文書アセンブリ"],
};
let denied = pdf.denied.filter(|name| !(name in params.tolerated));
let prints = !("print" in denied);
let shown = denied.filter(|name| prints || name != "print-high").map(|name| names[name]);
let values = #{ denied: denied, denied_en: shown.map(|name| name[0]), denied_ja: shown.map(|name| name[1]).joined("、") };

if denied.some(|name| name in params.essential) {
    report(pdf, values);
} else {
    report(pdf, if denied.is_empty() { "encrypted" } else { "editing" }, values);
}
