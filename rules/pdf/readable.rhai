//! ---
//! title: { en: A file named .pdf is a PDF that opens, ja: 拡張子が .pdf のファイルをPDFとして開ける }
//! each: file
//! where: { pdf_problem: [empty, not-pdf, truncated, damaged, too-large], content_type: { not: tiff } }
//! severity: error
//! sources: [spec7-plug-ins]
//! params:
//!   formats: { html: HTML, xml: XML, rtf: RTF, png: PNG, jpeg: JPEG, gif: GIF, bmp: BMP, mp4: MP4, xport: SAS XPORT,
//!              cport: SAS CPORT, gzip: gzip, 7z: 7-Zip, rar: RAR, executable: EXE, zip: ZIP (.zip/.docx/.xlsx/.pptx), ole: Microsoft Office }
//! message:
//!   en: the PDF is damaged and does not open
//!   ja: PDFが破損しているため開けません
//! help:
//!   en: Make the PDF again from its source document, then update its checksum.
//!   ja: 元の文書からPDFを作成し直し、チェックサムを更新してください。
//! variants:
//!   empty:
//!     message: { en: the PDF is empty (0 bytes), ja: PDFが空（0バイト）です }
//!   truncated:
//!     message:
//!       en: the PDF breaks off after {size} bytes, and its end is missing
//!       ja: PDFが {size} バイトで途切れており、末尾がありません
//!     help:
//!       en: A copy or transfer was probably interrupted. Copy the whole file again, and check its checksum.
//!       ja: コピー又は転送が中断された可能性があります。ファイルをコピーし直し、チェックサムを確認してください。
//!   too-large:
//!     message:
//!       en: the PDF unpacks to far more than its size suggests, and was not read
//!       ja: PDFの展開後の大きさがファイルサイズに比べて過大なため、読み込みませんでした
//!     help:
//!       en: Create the PDF again. If it is sound, raise the limit, as in --limit pdf-mb=1000.
//!       ja: PDFを作成し直してください。正常なファイルであれば、--limit pdf-mb=1000 のように上限を引き上げてください。
//!   format:
//!     message:
//!       en: the file is named .pdf, but its format is {format}
//!       ja: 拡張子は .pdf ですが、内容は {format} 形式です
//!     help:
//!       en: Convert the document to PDF. Changing the extension does not change the format.
//!       ja: 文書をPDF形式に変換してください。拡張子を変更しても形式は変わりません。
//!   text:
//!     message: { en: "the file is named .pdf, but holds plain text", ja: 拡張子は .pdf ですが、内容はテキストです }
//!     help:
//!       en: Open it in a text editor to see what it is, and put the real PDF in its place.
//!       ja: テキストエディタで内容を確認し、本来のPDFに置き換えてください。
//!   unknown:
//!     message: { en: "the file is named .pdf, but does not begin as a PDF does", ja: 拡張子は .pdf ですが、ファイルの先頭がPDF形式ではありません }
//!     help:
//!       en: Put the real PDF in its place. If your company's software encrypts files, export a decrypted copy.
//!       ja: 本来のPDFに置き換えてください。社内のソフトでファイルを暗号化している場合は、復号したものを使用してください。
//! ---
//! A reviewer must be able to read each PDF with Acrobat alone. A checksum does not show that: it may
//! have been taken from a file that was already broken. TIFF content is left to ich/tiff.

if file.pdf_problem == "damaged" {
    report(file);
} else if file.pdf_problem != "not-pdf" {
    report(file, file.pdf_problem, #{ size: file.size });
} else if file.content_type in params.formats {
    report(file, "format", #{ format: params.formats[file.content_type] });
} else {
    report(file, if file.content_type == "text" { "text" } else { "unknown" });
}
