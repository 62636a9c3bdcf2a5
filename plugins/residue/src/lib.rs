//! Finds what drafting leaves behind in Word and Excel files: tracked changes, comments, and the
//! texts of broken references.

#![forbid(unsafe_code)]

use std::ffi::CStr;
use std::io::{BufReader, Read};

use ectd_rules_plugin::{Node, Result, export_rules, json};
use quick_xml::events::Event;

const HEADER: &CStr = cr##"
id: residue/drafting
title: { en: Word and Excel files hold no drafting residue, ja: WordとExcelのファイルに作成途中の痕跡がない }
each: file
where: { referenced: true, extension: [docx, docm, xlsx, xlsm, doc, xls] }
sources: [house-style]
params:
  phrases: ["Error! Reference source not found", "Error! Bookmark not defined", "エラー! 参照元が見つかりません", "#REF!"]
message: { en: 'the text holds "{phrase}"', ja: "本文に「{phrase}」があります" }
help: { en: "Mend the reference, and update all fields.", ja: 参照を修正し、すべてのフィールドを更新してください。 }
variants:
  changes:
    message: { en: "the document has tracked changes ({count})", ja: "変更履歴が残っています（{count} 件）" }
    help: { en: Accept or reject all changes., ja: すべての変更を承諾するか、元に戻してください。 }
  comments:
    message: { en: "the document has comments ({count})", ja: "コメントが残っています（{count} 件）" }
    help: { en: Delete all comments., ja: すべてのコメントを削除してください。 }
  unreadable:
    message: { en: "the file is locked, damaged, very large or in the format before 2007", ja: 保護、破損、サイズ超過又は2007より前の形式のため読み込めません }
"##;

/// The most that is unpacked of one file.
const LIMIT: u64 = 256 << 20;

#[derive(Default)]
struct Residue {
    changes: usize,
    comments: usize,
    /// Word splits a sentence into runs anywhere, so phrases are looked for in the joined text.
    text: String,
}

impl Residue {
    fn of(file: Node) -> Result<Self> {
        let mut archive = zip::ZipArchive::new(file.open()?)?;
        let (mut residue, mut budget) = (Self::default(), LIMIT);
        for index in 0..archive.len() {
            let part = archive.by_index(index)?;
            let name = part.name()?.into_owned();
            if name.ends_with(".xml") && (name.starts_with("word/") || name.starts_with("xl/")) {
                let mut part = part.take(budget);
                residue.scan(&mut part)?;
                budget = part.limit();
            }
        }
        if budget == 0 { Err("too large".into()) } else { Ok(residue) }
    }

    fn scan(&mut self, part: impl Read) -> Result {
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(part));
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer)? {
                Event::Start(element) | Event::Empty(element) => match element.local_name().as_ref() {
                    "ins" | "del" | "moveFrom" | "moveTo" | "rPrChange" | "pPrChange" | "rcc" | "rrc" => {
                        self.changes += 1
                    }
                    "comment" => self.comments += 1,
                    "p" | "si" | "c" => self.text.push('\n'),
                    _ => {}
                },
                Event::Text(text) => self.text.push_str(&text),
                Event::Eof => return Ok(()),
                _ => {}
            }
            buffer.clear();
        }
    }
}

fn check(file: Node) -> Result {
    let Ok(residue) = Residue::of(file) else {
        file.not_checked("unreadable", json!({}));
        return Ok(());
    };
    for (variant, count) in [("changes", residue.changes), ("comments", residue.comments)] {
        if count > 0 {
            file.report(Some(variant), json!({ "count": count }));
        }
    }
    let params = file.params()?;
    let phrases = params["phrases"].as_array().into_iter().flatten().filter_map(|phrase| phrase.as_str());
    for phrase in phrases.filter(|phrase| residue.text.contains(phrase)) {
        file.report(None, json!({ "phrase": phrase }));
    }
    Ok(())
}

export_rules![(HEADER, check)];
