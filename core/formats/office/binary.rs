//! Compound files: `.doc`, `.xls`, `.ppt`, and any Office file that has a password.

use std::io::{Cursor, Read};

use cfb::CompoundFile;

use super::Office;
use crate::source::limits::Limit;

pub(super) fn read(bytes: Cursor<&[u8]>) -> Option<Office> {
    let mut file = CompoundFile::open(bytes).ok()?;
    let macros = ["/_VBA_PROJECT_CUR", "/Macros"].iter().any(|storage| file.exists(storage));
    let mut office = Office { macros, ..Office::default() };
    let mut stream = |name: &str, length: u64| {
        let mut bytes = Vec::new();
        file.open_stream(name).ok()?.take(length).read_to_end(&mut bytes).ok().map(|_| bytes)
    };
    if stream("/EncryptedPackage", 0).is_some() {
        (office.encrypted, office.is_zipped) = (true, true);
    } else if let Some(workbook) =
        stream("/Workbook", Limit::OfficeMb.get()).or_else(|| stream("/Book", Limit::OfficeMb.get()))
    {
        office.application = Some("excel");
        read_records(&workbook, &mut office);
    } else if let Some(header) = stream("/WordDocument", 12) {
        // The flags of the file information block, in [MS-DOC] 2.5.2.
        const ENCRYPTED: u8 = 0x01;
        const WRITE_RESERVED: u8 = 0x08;
        let flags = *header.get(11)?;
        (office.application, office.encrypted, office.protected) =
            (Some("word"), flags & ENCRYPTED != 0, flags & WRITE_RESERVED != 0);
    } else {
        // The header token of the current user, in [MS-PPT] 2.3.2.
        const ENCRYPTED: [u8; 4] = 0xf3d1_c4df_u32.to_le_bytes();
        stream("/PowerPoint Document", 0)?;
        office.application = Some("powerpoint");
        office.encrypted = stream("/Current User", 16).is_some_and(|user| user.ends_with(&ENCRYPTED));
    }
    Some(office)
}

/// Looks through the records of a workbook, which [MS-XLS] 2.3 lists.
fn read_records(mut rest: &[u8], office: &mut Office) {
    const FILE_PASS: u16 = 0x002f;
    const PROTECT: u16 = 0x0012;
    const WRITE_PROTECT: u16 = 0x0086;
    while let [kind_low, kind_high, size_low, size_high, after @ ..] = rest {
        let Some((body, next)) = after.split_at_checked(u16::from_le_bytes([*size_low, *size_high]).into()) else {
            return;
        };
        match u16::from_le_bytes([*kind_low, *kind_high]) {
            // The records after this one are encrypted.
            FILE_PASS => return office.encrypted = true,
            PROTECT => office.protected |= body.iter().any(|&byte| byte != 0),
            WRITE_PROTECT => office.protected = true,
            _ => {}
        }
        rest = next;
    }
}
