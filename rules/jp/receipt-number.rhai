//! ---
//! title: { en: The top folder is named for the eCTD receipt number, ja: トップレベル・フォルダ名がeCTD受付番号である }
//! each: application
//! formats: [3.2.2]
//! severity: error
//! sources: [jp-5.1.1]
//! message:
//!   en: the top folder is named "{folder}", but the eCTD receipt number in Module 1 is "{number}"
//!   ja: トップレベル・フォルダ名は「{folder}」ですが、第1部のeCTD受付番号は「{number}」です
//! help:
//!   en: Use the receipt number that PMDA issued, both as the folder's name and as submission-number.
//!   ja: フォルダ名と submission-number の両方を、審査当局が発行したeCTD受付番号にしてください。
//! variants:
//!   zipped:
//!     message:
//!       en: the zip file holds no application folder, so its name cannot be compared with the receipt number
//!       ja: zipファイルにeCTD受付番号のフォルダがないため、フォルダ名を確認できません
//!   unknown:
//!     message:
//!       en: Module 1 gives no eCTD receipt number to compare the top folder's name with
//!       ja: 第1部からeCTD受付番号を読み取れないため、トップレベル・フォルダ名と照合できません
//! ---
//! The agency files each sequence under the number that it issued in advance. A wrong folder name
//! is one fault, so each differing number is reported once, where it is first stated.

import "lib/jp" as jp;

if !application.has_folder { not_checked(application, "zipped"); return; }
let seen = [application.name];
for sequence in application.sequences {
    if !sequence.checked { continue; }
    let property = jp::receipt_number(sequence);
    if property == () {
        not_checked(sequence.regional ?? sequence, "unknown");
    } else if property.text !in seen {
        seen.push(property.text);
        report(property, #{ folder: application.name, number: property.text });
    }
}
