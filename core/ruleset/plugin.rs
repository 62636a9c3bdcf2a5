//! Loads a native plugin, and reads the rules that it declares. `plugins/include` has the interface.

#![allow(unsafe_code, reason = "loading and calling foreign code is what a plugin is")]

use std::ffi::{CStr, c_char, c_void};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, bail};
use libloading::Library;

use super::{Place, Script};
use crate::formats::digest::sha256_of;

const ABI_VERSION: u32 = 1;
/// A plugin that never ends its list must not stall the run.
const RULE_LIMIT: u32 = 10_000;

pub type Check = unsafe extern "C" fn(index: u32, host: *const c_void, node: u64);

/// The code of a rule that lives in a plugin.
#[derive(Debug, Clone)]
pub struct Native {
    pub check: Check,
    pub index: u32,
    /// Keeps `check` loaded.
    _library: Arc<Library>,
}

/// Each rule's id, a rule file with its header and no logic, and its code.
pub(super) fn load(path: &Path) -> Result<Vec<(String, Script, Native)>> {
    let shown = path.display();
    // With a bare name, the system would search other folders.
    let file = path.canonicalize().with_context(|| format!("cannot open the plugin {shown}"))?;
    let digest = sha256_of(&std::fs::read(&file).with_context(|| format!("cannot read the plugin {shown}"))?);
    // SAFETY: loading runs the library's own code. The user asked for that by naming it.
    let library = Arc::new(
        unsafe { Library::new(&file) }
            .map_err(|error| anyhow!(error).context(format!("{shown} is no library that this system can load")))?,
    );
    let absent = |name: &str| anyhow!("{shown} is no ectd-rules plugin: it has no function {name}");
    // SAFETY: this one function has the same type in every version of the interface.
    let version =
        unsafe { library.get::<unsafe extern "C" fn() -> u32>("ectd_plugin_abi_version").map(|version| version()) };
    let version = version.map_err(|_| absent("ectd_plugin_abi_version"))?;
    if version != ABI_VERSION {
        bail!("{shown} is a plugin for ABI version {version}, and this release has version {ABI_VERSION}");
    }
    // SAFETY: the version says that the functions have these types.
    let (declare, check) = unsafe {
        (
            library.get::<unsafe extern "C" fn(u32) -> *const c_char>("ectd_plugin_rule"),
            library.get::<Check>("ectd_plugin_check"),
        )
    };
    let (declare, check) =
        (*declare.map_err(|_| absent("ectd_plugin_rule"))?, *check.map_err(|_| absent("ectd_plugin_check"))?);

    let mut rules = Vec::new();
    for index in 0..RULE_LIMIT {
        // SAFETY: the interface promises NULL, or a text that ends with NUL.
        let Some(declared) = (unsafe { declare(index).as_ref().map(|start| CStr::from_ptr(start)) }) else { break };
        let mut header: serde_yaml::Mapping = serde_yaml::from_slice(declared.to_bytes())
            .with_context(|| format!("{shown}: rule {index} has a bad header"))?;
        let id = header
            .shift_remove("id")
            .and_then(|id| id.as_str().map(str::to_owned))
            .with_context(|| format!("{shown}: rule {index} has no `id`"))?;
        let text = super::header::rule_file(
            &serde_yaml::to_string(&header)?,
            "",
            &format!("// Native code, in the plugin with the SHA-256 {digest}\n"),
        );
        rules.push((
            id,
            Script { place: Place::Disk(path.to_owned()), text },
            Native { check, index, _library: library.clone() },
        ));
    }
    if rules.is_empty() {
        bail!("the plugin {shown} declares no rule");
    }
    Ok(rules)
}
