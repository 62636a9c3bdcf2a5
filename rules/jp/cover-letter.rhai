//! ---
//! title: { en: Each sequence has its own eCTD cover letter, ja: 提出ごとにeCTD用カバーレターがある }
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! sources: [jp-3.2]
//! supersedes: [ich/unreferenced-file, ich/stray-file]
//! params: { folder: m1/jp, pattern: "(?i)cover[^/]*\\.pdf$" }
//! message:
//!   en: there is no eCTD cover letter in {folder}
//!   ja: "{folder} にeCTD用カバーレターがありません"
//! help:
//!   en: Save the cover letter of this sequence (Form 1) as {folder}/cover.pdf. If yours has another name, set the parameter "pattern".
//!   ja: この提出のeCTD用カバーレター（様式1）を {folder}/cover.pdf として格納してください。別のファイル名を使う場合は、パラメータ pattern を設定してください。
//! variants:
//!   misplaced:
//!     message:
//!       en: the eCTD cover letter is outside {folder}
//!       ja: eCTD用カバーレターが {folder} の外にあります
//!     help:
//!       en: Move it into {folder}.
//!       ja: "{folder} フォルダに移動してください。"
//!   format:
//!     message:
//!       en: the eCTD cover letter "{name}" is not a PDF
//!       ja: eCTD用カバーレター「{name}」がPDFではありません
//!     help:
//!       en: Convert it to PDF.
//!       ja: PDF形式に変換してください。
//!   copied:
//!     message:
//!       en: the eCTD cover letter is identical to {see}, which was written for another sequence
//!       ja: eCTD用カバーレターが、別の提出の {see} と同一です
//!     help:
//!       en: Write a letter with this sequence's number and the checksum of its index.xml.
//!       ja: この提出の提出連続番号と index.xml のチェックサムを記載したカバーレターを作成してください。
//!   unreadable:
//!     message:
//!       en: the folder cannot be listed, so the cover letter cannot be looked for
//!       ja: フォルダの一覧を取得できないため、カバーレターの有無を確認できません
//! when:
//!   - { variant: copied, severity: warning }
//! ---
//! The cover letter (Form 1) goes with every submission, on paper and as a PDF. Joint applicants may
//! each have one. The notice fixes no file name, so the letter is known by a pattern.

let module_1 = sequence.folder_at("m1");
let home = sequence.folder_at(params.folder);
for folder in [sequence.folder, module_1, home] {
    if folder?.error != () { not_checked(folder, "unreadable"); return; }
}

let pattern = params.pattern;
let files = home?.files_below ?? [];
let letters = files.filter(|file| file.path_in_sequence.matches(pattern));
for letter in letters {
    let copy = letter.previous_copy;
    if copy != () && copy.sequence != sequence { report(letter, "copied", #{ see: copy }); }
}
if !letters.is_empty() { return; }

let nearby = sequence.folder.files + (module_1?.files_below ?? []);
let misplaced = nearby.find(|file| file.path_in_sequence.matches(pattern));
let unconverted = files.find(|file| file.path_in_sequence.replaced("\\.[^./]*$", ".pdf").matches(pattern));
if misplaced != () {
    report(misplaced, "misplaced");
} else if unconverted != () {
    report(unconverted, "format", #{ name: unconverted.name });
} else {
    report(home ?? sequence);
}
