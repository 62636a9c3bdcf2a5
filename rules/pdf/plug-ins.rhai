//! ---
//! title: { en: A PDF has no scripts or dynamic content, ja: PDFにスクリプトや動的コンテンツがない }
//! each: pdf
//! severity: warning
//! sources: [spec7-plug-ins]
//! params: { form_sections: ["1"] }
//! message:
//!   en: the PDF contains JavaScript
//!   ja: PDFにJavaScriptが含まれています
//! help:
//!   en: Remove the scripts, as with "Discard all JavaScript actions" in Acrobat's PDF Optimizer, then update the checksum.
//!   ja: Acrobatの「PDFの最適化」で「すべてのJavaScriptアクションを破棄」を選ぶなどしてスクリプトを削除し、チェックサムを更新してください。
//! variants:
//!   form:
//!     message: { en: the fillable form contains JavaScript, ja: 入力フォームのPDFにJavaScriptが含まれています }
//!     help:
//!       en: If this is the agency's own form, leave it as it is. Otherwise remove the scripts.
//!       ja: 当局が配布する様式であれば、そのままにしてください。それ以外の場合はスクリプトを削除してください。
//!   multimedia:
//!     message: { en: the PDF contains audio or video, ja: PDFに音声又は動画が含まれています }
//!     help: { en: Remove it or replace it with still pictures., ja: 削除するか、静止画に置き換えてください。 }
//!   3d:
//!     message: { en: the PDF contains a 3D model, ja: PDFに3Dモデルが含まれています }
//!     help: { en: Replace it with still pictures., ja: 静止画に置き換えてください。 }
//!   portfolio:
//!     message: { en: "the PDF is a portfolio, which wraps other files", ja: PDFが、複数のファイルをまとめたポートフォリオです }
//!     help:
//!       en: Give each document its own leaf, or merge them into one ordinary PDF.
//!       ja: 文書ごとにリーフを作成するか、通常のPDF 1つに結合してください。
//! ---
//! Review must need nothing but Acrobat, and what moves or runs cannot be printed or archived. Each kind
//! of content is reported once, at its first place. Agencies' own forms have scripts, hence the variant `form`.

let kinds = [];
for feature in pdf.features {
    if feature.kind in kinds { continue; }
    kinds.push(feature.kind);
    if feature.kind != "javascript" {
        report(feature.at, feature.kind, #{ holder: feature.holder });
    } else if pdf.file.sections.some(|section| section.within(params.form_sections)) && pdf.fields.some(|field| field.kind != "Sig") {
        report(feature.at, "form", #{ holder: feature.holder });
    } else {
        report(feature.at, #{ holder: feature.holder });
    }
}
