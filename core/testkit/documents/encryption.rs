//! Encrypts a generated PDF with 128-bit RC4, which unlike AES needs no random bytes.

use anyhow::Result;
use lopdf::content::{Content, Operation};
use lopdf::encryption::encrypt_object;
use lopdf::{Document, EncryptionState, EncryptionVersion, Object, Permissions, StringFormat};
use serde::Deserialize;

use super::layout::{Body, PAGE};

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Encryption {
    password: String,
    deny: Vec<Permission>,
}

/// Each value is the bit of ISO 32000-1, table 22.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Permission {
    Print = 3,
    Modify = 4,
    Copy = 5,
    Annotate = 6,
    FillForms = 9,
    Accessibility = 10,
    Assemble = 11,
    PrintHigh = 12,
}

impl Encryption {
    pub(super) fn apply(&self, body: &mut Body) -> Result<()> {
        body.trailer += " /ID [(fixture-document) (fixture-document)]";
        let document = Document::load_mem(&body.plain())?;
        let denied = self.deny.iter().fold(0, |bits, &operation| bits | 1 << (operation as u64 - 1));
        let state = EncryptionState::try_from(EncryptionVersion::V2 {
            document: &document,
            owner_password: "owner of the fixture",
            user_password: &self.password,
            key_length: 128,
            permissions: Permissions::from_bits_truncate(!denied),
        })?;
        let others = (PAGE as u32..).zip(&mut body.objects);
        for (number, bytes) in [(1, &mut body.page_tree), (3, &mut body.catalog)].into_iter().chain(others) {
            let mut object = document.get_object((number, 0))?.clone();
            encrypt_object(&state, (number, 0), &mut object)?;
            *bytes = written(object)?;
        }
        // lopdf fills the second half of /U, which readers ignore, with random bytes.
        let mut dictionary = state.encode()?;
        dictionary.set("U", Object::String([&state.user_value()[..16], &[0; 16]].concat(), StringFormat::Hexadecimal));
        body.trailer += &format!(" /Encrypt {} 0 R", PAGE + body.objects.len());
        body.objects.push(written(dictionary.into())?);
        Ok(())
    }
}

/// lopdf writes a lone object only as an operand.
fn written(object: Object) -> Result<Vec<u8>> {
    Ok(Content { operations: vec![Operation::new("", vec![object])] }.encode()?)
}
