//! ---
//! title: { en: Images are compressed in a recommended way, ja: 画像が推奨される方式で圧縮されている }
//! each: pdf
//! severity: info
//! sources: [spec7-compression]
//! params:
//!   discouraged: { jpeg: JPEG, jpeg2000: JPEG 2000, jbig2: JBIG2, lzw: LZW }
//!   colour: ZIP (Flate)
//!   black_and_white: CCITT Group 4
//! message:
//!   en: images are compressed with {found}, not with {colour} or {black_and_white}
//!   ja: 画像が {colour} や {black_and_white} ではなく {found} で圧縮されています
//! help:
//!   en: Make the PDF again from the original images, with lossless {colour} for colour and grey, and {black_and_white} for black and white.
//!   ja: 元の画像から、カラーとグレースケールは {colour}、白黒は {black_and_white} の可逆圧縮でPDFを作成し直してください。
//! ---
//! Lossy compression blurs fine print and the detail of figures. `discouraged` maps each method to its
//! name in the message. The images of all pages count.

let names = params.discouraged;
let used = pdf.compressions.filter(|entry| entry.compression in names);
if !used.is_empty() {
    report(used[0].at, #{ found: used.map(|entry| names[entry.compression]) });
}
