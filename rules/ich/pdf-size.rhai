//! ---
//! title:
//!   en: No PDF is too large
//!   ja: PDFのファイルサイズが上限以内である
//! each: file
//! where: { extension: pdf }
//! severity: error
//! sources: [qa36-17]
//! params: { max_mb: 100, advised_mb: null, bytes_per_mb: 1048576 }
//! message:
//!   en: the PDF has {mb} MB ({bytes} bytes), but may have at most {max_mb} MB
//!   ja: PDFが {mb} MB（{bytes}バイト）です。上限は {max_mb} MB です
//! help:
//!   en: Split the document into several files, each with its own leaf, or compress its images.
//!   ja: 文書を複数のファイルに分割してそれぞれにリーフを作成するか、画像を圧縮してください。
//! variants:
//!   advised:
//!     message:
//!       en: the PDF has {mb} MB ({bytes} bytes); up to {max_mb} MB is allowed, but {advised_mb} MB or less is advised
//!       ja: PDFが {mb} MB（{bytes}バイト）です。上限は {max_mb} MB ですが、{advised_mb} MB 以下が推奨されます
//! when:
//!   - { variant: advised, severity: warning }
//! ---
//! Large files open slowly in review systems. ICH does not define the megabyte, so the default is the
//! larger reading, which is also the one that Windows shows.

let unit = params.bytes_per_mb;
if file.size <= (params.advised_mb ?? params.max_mb) * unit { return; }
let tenths = (file.size * 10 + unit - 1) / unit;
let values = #{ mb: `${tenths / 10}.${tenths % 10}`, bytes: file.size };
if file.size > params.max_mb * unit { report(file, values); } else { report(file, "advised", values); }
