//! ---
//! title:
//!   en: No path is too long
//!   ja: パスの長さが上限以内である
//! each: file
//! formats: [3.2.2]
//! severity: error
//! sources: [qa36-15]
//! params: { max_length: 230, start: sequence }
//! message:
//!   en: the path has {length} characters, counted from "{first}", but may have at most {max_length}
//!   ja: パスが「{first}」から数えて{length}文字です。上限は{max_length}文字です
//! help:
//!   en: Shorten your own folder and file names first, then the recommended ones. Change xlink:href to match.
//!   ja: まず申請者が付けたフォルダ名及びファイル名を、次に推奨名を短縮し、xlink:href も修正してください。
//! ---
//! The agency puts its own folders in front of each path, and the whole must fit its file system. ICH
//! does not say where the count begins: `start` is `application`, `sequence` or `module`.

let path = switch params.start {
    "application" => `${file.sequence.application.name}/${file.path}`,
    "sequence" => file.path,
    "module" => file.path_in_sequence,
    _ => throw "the parameter start must be application, sequence or module",
};
if path.len() > params.max_length {
    report(file, #{ length: path.len(), first: path.replaced("/.*", "") });
}
