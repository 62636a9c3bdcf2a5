//! ---
//! title:
//!   en: Each new document is used by a context of use of its unit
//!   ja: 新しい文書が、同じ提出の Context of Use から参照されている
//! each: document
//! formats: ["4.0"]
//! where: { is_update: false, earlier: null, leaf: null, id: { not: "" } }
//! severity: error
//! sources: [eCTD4-082]
//! message:
//!   en: no context of use of this unit names the document "{title}"
//!   ja: 文書「{title}」は、この提出のどの Context of Use からも参照されていません
//! help:
//!   en: Add a context of use for it, or remove the document and its file.
//!   ja: Context of Use を追加するか、文書とそのファイルを取り除いてください。
//! ---
//! A document without a context of use has no place in the dossier, so no reviewer sees it.

report(document, #{ title: document.title });
