//! ---
//! title:
//!   en: SVG is used only with the agency's consent
//!   ja: SVGは当局の了解を得て使用している
//! each: file
//! where: { extension: [svg, svgz], module_number: [1, 2, 3, 4, 5] }
//! severity: info
//! sources: [spec7-svg]
//! message:
//!   en: "\"{name}\" is an SVG file, which needs the agency's consent"
//!   ja: 「{name}」はSVGファイルです。使用には当局の了解が必要です
//! help:
//!   en: Ask the agency, or convert the drawing to PDF.
//!   ja: 当局に相談するか、PDF形式に変換してください。
//! ---
//! The specification lists SVG as a format for graphics, but not every review system can show it.
//! Whether the agency agreed cannot be seen in the submission.

report(file, #{ name: file.name });
