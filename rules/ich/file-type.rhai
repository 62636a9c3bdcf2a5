//! ---
//! title: { en: A file's content is what its extension says, ja: ファイルの内容が拡張子と一致している }
//! each: file
//! where: { referenced: true, backbone: null, extension: { not: pdf }, content_type: { not: [null, tiff] } }
//! severity: warning
//! sources: [qa36-15]
//! params:
//!   types: !data ich/file-types
//! message:
//!   en: 'the file is named .{extension}, but its content is of another type: {found}'
//!   ja: 拡張子は .{extension} ですが、内容は別の形式（{found}）です
//! help:
//!   en: Renaming does not convert a file. Save it in the format that you mean, or give it the right extension.
//!   ja: 名前を変えても形式は変わりません。目的の形式で保存し直すか、正しい拡張子にしてください。
//! variants:
//!   empty:
//!     message: { en: the file is empty, ja: ファイルが空です }
//!     help: { en: Copy the document again., ja: 文書をコピーし直してください。 }
//!   damaged:
//!     message:
//!       en: the file is named .{extension}, but does not open as an Office document
//!       ja: 拡張子は .{extension} ですが、Office文書として開けません
//!     help: { en: "Open it in Office and save it again, or copy it again.", ja: Officeで開いて保存し直すか、コピーし直してください。 }
//!   macros:
//!     message:
//!       en: the file has macros, which a .{extension} file cannot have
//!       ja: マクロを含んでいますが、.{extension} 形式ではマクロを使用できません
//!     help: { en: "Save it as .{extension} from Office, which removes them.", ja: "Officeから .{extension} 形式で保存し直すと、マクロが削除されます。" }
//! ---
//! A reviewer's computer picks the program by the extension, and that program refuses a file of
//! another format. PDFs and TIFF images have rules of their own.

let expected = params.types.get(file.extension);
let values = #{ extension: file.extension, found: file.content_type };
if values.found == "empty" { report(file, "empty"); return; }
if expected == () { return; }
if values.found in ["zip", "ole"] && expected.some(|type| type.contains("/")) {
    let office = file.office;
    if office == () { report(file, "damaged", values); return; }
    // Encryption hides which program wrote a file.
    if office.application == () { return; }
    values.found = `${office.application}/${if office.zipped { "ooxml" } else { "binary" }}`;
    if office.macros && values.found in expected && file.extension.ends_with("x") { report(file, "macros", values); }
}
if values.found !in expected { report(file, values); }
