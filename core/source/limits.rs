//! The bounds that keep a hostile submission from using up time or memory. Users can raise each.

use std::fmt;
use std::io;
use std::str::FromStr;
use std::sync::atomic::{AtomicU64, Ordering};

use super::suggest;

macro_rules! limits {
    ($($limit:ident $name:literal = $default:literal,)+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Limit { $($limit,)+ }

        impl Limit {
            pub const ALL: &[Self] = &[$(Self::$limit,)+];

            pub fn name(self) -> &'static str {
                match self { $(Self::$limit => $name,)+ }
            }
        }

        static VALUES: [AtomicU64; Limit::ALL.len()] = [$(AtomicU64::new($default),)+];
    };
}

// `docs/input.md` says what each bounds.
limits! {
    FileMb "file-mb" = 50_000,
    Findings "findings" = 250_000,
    ScriptSeconds "script-seconds" = 5,
    ZipEntries "zip-entries" = 1_000_000,
    ZipRatio "zip-ratio" = 250,
    ZipDepth "zip-depth" = 64,
    XmlMb "xml-mb" = 128,
    XmlElements "xml-elements" = 500_000,
    XmlDepth "xml-depth" = 256,
    XmlAttributes "xml-attributes" = 1_024,
    XmlValueMb "xml-value-mb" = 4,
    EntityMb "entity-mb" = 16,
    DtdDepth "dtd-depth" = 32,
    PdfStreamMb "pdf-stream-mb" = 64,
    PdfPageMb "pdf-page-mb" = 64,
    PdfMb "pdf-mb" = 192,
    OfficeMb "office-mb" = 128,
}

impl Limit {
    /// Its value, in bytes where the name says megabytes.
    pub fn get(self) -> u64 {
        let value = VALUES[self as usize].load(Ordering::Relaxed);
        if self.name().ends_with("-mb") { value.saturating_mul(1 << 20) } else { value }
    }

    pub fn as_usize(self) -> usize {
        self.get().try_into().unwrap_or(usize::MAX)
    }

    /// Refuses a file that is larger than this.
    pub fn admit(self, size: u64) -> io::Result<()> {
        let reason = || format!("it is beyond the limit {self}, which --limit can raise");
        if size > self.get() { Err(io::Error::new(io::ErrorKind::FileTooLarge, reason())) } else { Ok(()) }
    }
}

/// As `--limit` takes it: `xml-depth=256`.
impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}={}", self.name(), VALUES[*self as usize].load(Ordering::Relaxed))
    }
}

/// A new value for a limit.
#[derive(Debug, Clone, Copy)]
pub struct Setting(Limit, u32);

impl Setting {
    /// It holds for the whole process.
    pub fn apply(self) {
        VALUES[self.0 as usize].store(self.1.into(), Ordering::Relaxed);
    }
}

impl FromStr for Setting {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (name, value) = text.split_once('=').unwrap_or((text, ""));
        let Some(&limit) = Limit::ALL.iter().find(|limit| limit.name() == name) else {
            let all: Vec<String> = Limit::ALL.iter().map(Limit::to_string).collect();
            let hint = suggest::nearest(name, Limit::ALL.iter().map(|limit| limit.name()));
            return Err(format!("the limits are {}{hint}", all.join(", ")));
        };
        let value = value.parse().ok().filter(|&value| value > 0);
        value.map(|value| Self(limit, value)).ok_or_else(|| format!("write a whole number above 0, as in {limit}"))
    }
}
