//! Writes the applications that the benchmark checks.

use std::fs;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use anyhow::Result;
use ectd_rules::internal::formats::digest::Algorithm;
use ectd_rules::internal::testkit::fixture::Fixture;

#[derive(Clone, Copy, PartialEq)]
pub enum Region {
    Eu,
    /// Each backbone restates all leaves so far.
    Jp,
}

/// The content of a file: `before`, then `zeros` bytes that take no disk space, then `after`.
#[derive(Default)]
pub struct Content {
    pub before: Vec<u8>,
    pub zeros: u64,
    pub after: Vec<u8>,
}

impl From<Vec<u8>> for Content {
    fn from(before: Vec<u8>) -> Self {
        Self { before, ..Self::default() }
    }
}

pub struct Application {
    pub folder: PathBuf,
    region: Region,
    template: Fixture,
    sequence: usize,
    /// The sequence, name and checksum of each document that the next backbone lists.
    documents: Vec<(usize, String, String)>,
    count: usize,
    /// The file whose stated checksum is wrong.
    pub planted: String,
}

impl Application {
    pub fn new(parent: &Path, region: Region) -> Result<Self> {
        let template = Fixture::build(if region == Region::Jp { "jp" } else { "eu" }, None, &[], &[])?;
        let folder = parent.join(&template.name);
        Ok(Self { folder, region, template, sequence: 0, documents: Vec::new(), count: 0, planted: String::new() })
    }

    fn write(&self, path: &str, content: &Content) -> Result<String> {
        let path = self.folder.join(format!("{:04}", self.sequence)).join(path);
        fs::create_dir_all(path.parent().unwrap_or(&self.folder))?;
        let mut file = fs::File::create(path)?;
        file.write_all(&content.before)?;
        let end = file.seek(SeekFrom::Current(content.zeros as i64))?;
        file.set_len(end)?;
        file.write_all(&content.after)?;
        let bytes = content.before.as_slice().chain(io::repeat(0).take(content.zeros)).chain(content.after.as_slice());
        Ok(Algorithm::Md5.of_stream(bytes, u64::MAX)?.0)
    }

    /// Adds a document to the sequence that is being written. The second one gets a wrong checksum.
    pub fn add(&mut self, extension: &str, content: Content) -> Result<()> {
        let name = format!("m5/54-lit-ref/document-{}.{extension}", self.count);
        let mut checksum = self.write(&name, &content)?;
        if self.count == 1 {
            checksum = Algorithm::Md5.of(checksum.as_bytes());
            self.planted = format!("{:04}/{name}", self.sequence);
        }
        self.count += 1;
        self.documents.push((self.sequence, name, checksum));
        Ok(())
    }

    /// Writes Module 1, the util folder and the backbone, and goes on to the next sequence.
    pub fn close_sequence(&mut self) -> Result<()> {
        let number = format!("{:04}", self.sequence);
        let is_restating = self.region == Region::Jp && self.sequence > 0;
        let from = if self.region == Region::Eu && self.sequence > 0 { "0002/" } else { "0000/" };
        let mut module_1 = String::new();
        for (path, bytes) in &self.template.tree.files {
            let Some(path) = path.strip_prefix(from) else { continue };
            if path.starts_with("m1/") && path.ends_with(".xml") {
                let mut text = String::from_utf8(bytes.clone())?
                    .replace("<sequence>0002", &format!("<sequence>{number}"))
                    .replace("-0000</doc-id>", &format!("-{number}</doc-id>"));
                if is_restating {
                    text = text.replace("xlink:href=\"../../../0000/m1/jp/", "xlink:href=\"");
                    text = text.replace("xlink:href=\"", "xlink:href=\"../../../0000/m1/jp/");
                }
                let checksum = self.write(path, &text.into_bytes().into())?;
                let operation = match self.sequence.checked_sub(1).filter(|_| is_restating) {
                    Some(before) => format!(r#"replace" modified-file="../{before:04}/index.xml#m1"#),
                    None => "new".to_owned(),
                };
                module_1 = leaf("m1", &operation, &checksum, path);
            } else if path.starts_with("util/") || path.starts_with("m1/") && (!is_restating || path.contains("cover"))
            {
                self.write(path, &bytes.clone().into())?;
            }
        }
        let listed = |(sequence, name, checksum): &(usize, String, String)| {
            let href = if *sequence == self.sequence { name.clone() } else { format!("../{sequence:04}/{name}") };
            leaf(&name.replace(['/', '.'], "-"), "new", checksum, &href)
        };
        let index = backbone(&module_1, &self.documents.iter().map(listed).collect::<String>());
        let checksum = self.write("index.xml", &index.into_bytes().into())?;
        self.write("index-md5.txt", &checksum.into_bytes().into())?;
        if self.region == Region::Eu {
            self.documents.clear();
        }
        self.sequence += 1;
        Ok(())
    }
}

fn leaf(id: &str, operation: &str, checksum: &str, href: &str) -> String {
    format!(
        "<leaf ID=\"{id}\" operation=\"{operation}\" checksum-type=\"md5\" checksum=\"{checksum}\" xlink:href=\"{href}\"><title>The document {id}</title></leaf>\n"
    )
}

fn backbone(module_1: &str, references: &str) -> String {
    let m1 = "m1-administrative-information-and-prescribing-information";
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ectd:ectd SYSTEM "util/dtd/ich-ectd-3-2.dtd">
<?xml-stylesheet type="text/xsl" href="util/style/ectd-2-0.xsl"?>
<ectd:ectd xmlns:ectd="http://www.ich.org/ectd" xmlns:xlink="http://www.w3c.org/1999/xlink" dtd-version="3.2">
<{m1}>{module_1}</{m1}>
<m5-clinical-study-reports><m5-4-literature-references>
{references}</m5-4-literature-references></m5-clinical-study-reports>
</ectd:ectd>
"#
    )
}

/// Bytes that look compressed.
pub fn noise(length: usize, seed: u64) -> Vec<u8> {
    let mut state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) | 1;
    let mut next = || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        state.to_le_bytes()
    };
    (0..length.div_ceil(8)).flat_map(|_| next()).take(length).collect()
}

/// One page with a line of text, `links` links to the first document, and an image of `data` and then `zeros`.
pub fn pdf(label: usize, links: usize, data: &[u8], zeros: u64) -> Content {
    let text = format!("BT /F1 11 Tf 90 700 Td (Document {label}) Tj ET");
    let annotations: String = (0..links).map(|link| format!("{} 0 R ", link + 6)).collect();
    let image = links + 6;
    let mut objects = vec![
        "<< /Type /Catalog /Pages 2 0 R >>".to_owned(),
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>".to_owned(),
        format!(
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Annots [{annotations}] /Resources << /Font << /F1 5 0 R >> /XObject << /Im {image} 0 R >> >> >>"
        ),
        format!("<< /Length {} >>\nstream\n{text}\nendstream", text.len()),
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>".to_owned(),
    ];
    let action = "<< /S /GoToR /F (document-0.pdf) /D [0 /XYZ null null null] >>";
    objects.resize(image - 1, format!("<< /Type /Annot /Subtype /Link /Rect [90 690 200 710] /A {action} >>"));
    let (mut before, mut table) = (b"%PDF-1.4\n".to_vec(), format!("xref\n0 {}\n0000000000 65535 f \n", image + 1));
    for (object, number) in objects.iter().zip(1..) {
        table += &format!("{:010} 00000 n \n", before.len());
        before.extend(format!("{number} 0 obj\n{object}\nendobj\n").bytes());
    }
    table += &format!("{:010} 00000 n \n", before.len());
    let length = data.len() as u64 + zeros;
    let entries = format!("/Subtype /Image /Width {length} /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray");
    before.extend(format!("{image} 0 obj\n<< {entries} /Length {length} >>\nstream\n").bytes());
    before.extend(data);
    let end = "\nendstream\nendobj\n";
    let start = before.len() as u64 + zeros + end.len() as u64;
    let after = format!("{end}{table}trailer\n<< /Size {} /Root 1 0 R >>\nstartxref\n{start}\n%%EOF\n", image + 1);
    Content { before, zeros, after: after.into_bytes() }
}

/// A SAS XPORT dataset of about `size` bytes.
pub fn dataset(size: u64) -> Result<Content> {
    let edits: Vec<_> =
        serde_yaml::from_str(&format!("[{{ write: 0000/a.xpt, rows: [[NOTE], [{}]] }}]", "a".repeat(80)))?;
    let mut files = Fixture::build("eu", None, &edits, &[])?.tree.files;
    Ok(Content { before: files.remove("0000/a.xpt").unwrap_or_default(), zeros: size / 80 * 80, after: Vec::new() })
}
