//! The eCTD 4.0 schemas, which a user may supply.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, anyhow};

use super::Place;
use super::shelf::files_in;
use crate::formats::xsd::Schema;
use crate::source::path;

const MAIN: &str = "PORP_IN000001UV.xsd";

#[derive(Clone)]
pub struct Schemas {
    pub schema: Arc<Schema>,
    /// The files that it was read from, by their paths in the folder.
    pub files: BTreeMap<String, Vec<u8>>,
}

impl fmt::Debug for Schemas {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_list().entries(self.files.keys()).finish()
    }
}

impl Schemas {
    /// `place` is a folder with the main schema at any depth, or that file itself.
    pub(super) fn read(place: &Path) -> Result<Self> {
        let shown = place.display();
        let (folder, main) = if place.is_dir() {
            let names = files_in(place, "")?.into_keys();
            let main = names.filter(|name| path::name(name).eq_ignore_ascii_case(MAIN)).min_by_key(String::len);
            (place, main.with_context(|| format!("{shown} holds no {MAIN}"))?)
        } else {
            (place.parent().unwrap_or(place), place.file_name().unwrap_or_default().to_string_lossy().into_owned())
        };
        let mut files = BTreeMap::new();
        let mut load = |name: &str| {
            let bytes = std::fs::read(folder.join(name)).ok()?;
            files.insert(name.to_owned(), bytes.clone());
            Some(bytes)
        };
        let schema =
            Schema::parse(&main, &mut load).map_err(|error| anyhow!("cannot use the schemas in {shown}: {error}"))?;
        Ok(Self { schema: Arc::new(schema), files })
    }
}

impl Place {
    pub(super) fn on_disk(self) -> Option<std::path::PathBuf> {
        if let Self::Disk(path) = self { Some(path) } else { None }
    }
}
