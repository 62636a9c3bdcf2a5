//! Native rules for ectd-rules, in safe Rust. Build a `cdylib` that calls [`export_rules!`] once.
//!
//! ```ignore
//! const HEADER: &CStr = c"{ id: acme/title, title: No draft, each: leaf, message: a draft }";
//!
//! fn check(leaf: Node) -> Result {
//!     if leaf.text("title")?.contains("DRAFT") {
//!         leaf.report(None, json!({}));
//!     }
//!     Ok(())
//! }
//!
//! export_rules![(HEADER, check)];
//! ```

use std::ffi::{CStr, CString, c_char, c_void};
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub use serde_json::{Value, json};

pub const ABI_VERSION: u32 = 1;

/// An error fails this rule alone.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// A rule's header as YAML, with its `id` added, and the function that judges one node.
pub type Rule = (&'static CStr, fn(Node) -> Result);

type Say = unsafe extern "C" fn(*mut c_void, u64, *const c_char, *const c_char);

/// `ectd_host` of the C header. Only the host makes one, so its pointers are valid during a check.
#[doc(hidden)]
#[repr(C)]
pub struct Host {
    size: usize,
    context: *mut c_void,
    params: *const c_char,
    get: unsafe extern "C" fn(*mut c_void, u64, *const c_char, *const c_char) -> *const c_char,
    read: unsafe extern "C" fn(*mut c_void, u64, u64, *mut u8, usize) -> i64,
    report: Say,
    not_checked: Say,
    fail: unsafe extern "C" fn(*mut c_void, *const c_char),
}

/// A node or a location of the graph. It cannot outlive the check.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    host: &'a Host,
    id: u64,
}

fn c_text(text: &str) -> CString {
    CString::new(text.replace('\0', " ")).unwrap_or_default()
}

impl<'a> Node<'a> {
    /// The parameters of the rule, as the profile sets them.
    pub fn params(self) -> Result<Value> {
        // SAFETY: the host keeps this text for the whole check.
        Ok(serde_json::from_slice(unsafe { CStr::from_ptr(self.host.params) }.to_bytes())?)
    }

    /// Calls a method. A node in the result is `{"node": N}`, which [`Self::wrap`] makes usable.
    pub fn call(self, name: &str, arguments: &[Value]) -> Result<Value> {
        let (c_name, arguments) = (c_text(name), c_text(&Value::from(arguments).to_string()));
        // SAFETY: both texts outlive the call.
        let answer = unsafe { (self.host.get)(self.host.context, self.id, c_name.as_ptr(), arguments.as_ptr()) };
        if answer.is_null() {
            return Err(format!("the host has no `{name}` for this node").into());
        }
        // SAFETY: an answer is a text that the host keeps for the whole check.
        Ok(serde_json::from_slice(unsafe { CStr::from_ptr(answer) }.to_bytes())?)
    }

    pub fn get(self, property: &str) -> Result<Value> {
        self.call(property, &[])
    }

    /// A property that is text. An absent one is empty.
    pub fn text(self, property: &str) -> Result<String> {
        Ok(self.get(property)?.as_str().unwrap_or_default().to_owned())
    }

    /// A property that is a node, if it is there.
    pub fn node(self, property: &str) -> Result<Option<Self>> {
        Ok(self.wrap(&self.get(property)?))
    }

    /// A property that is a list of nodes.
    pub fn nodes(self, property: &str) -> Result<Vec<Self>> {
        Ok(self.get(property)?.as_array().into_iter().flatten().filter_map(|item| self.wrap(item)).collect())
    }

    pub fn wrap(self, value: &Value) -> Option<Self> {
        Some(Self { host: self.host, id: value.get("node")?.as_u64()? })
    }

    /// Reads a file node through the host, wherever the submission lies.
    pub fn open(self) -> Result<File<'a>> {
        Ok(File { node: self, position: 0, size: self.get("size")?.as_u64().unwrap_or(0) })
    }

    /// A finding here, with the rule's own message or that of a variant.
    pub fn report(self, variant: Option<&str>, values: Value) {
        self.say(self.host.report, variant, &values);
    }

    pub fn not_checked(self, variant: &str, values: Value) {
        self.say(self.host.not_checked, Some(variant), &values);
    }

    fn say(self, function: Say, variant: Option<&str>, values: &Value) {
        let (variant, values) = (variant.map(c_text), c_text(&values.to_string()));
        let variant = variant.as_ref().map_or(std::ptr::null(), |variant| variant.as_ptr());
        // SAFETY: both texts outlive the call.
        unsafe { function(self.host.context, self.id, variant, values.as_ptr()) }
    }
}

pub struct File<'a> {
    node: Node<'a>,
    position: u64,
    size: u64,
}

impl io::Read for File<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let host = self.node.host;
        // SAFETY: the host writes at most `buffer.len()` bytes.
        let count =
            unsafe { (host.read)(host.context, self.node.id, self.position, buffer.as_mut_ptr(), buffer.len()) };
        let count = usize::try_from(count).map_err(|_| io::Error::other("the file cannot be read"))?;
        self.position += count as u64;
        Ok(count)
    }
}

impl io::Seek for File<'_> {
    fn seek(&mut self, from: io::SeekFrom) -> io::Result<u64> {
        let position = match from {
            io::SeekFrom::Start(offset) => Some(offset),
            io::SeekFrom::End(offset) => self.size.checked_add_signed(offset),
            io::SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}

/// Runs a rule, so that no panic crosses into the host.
#[doc(hidden)]
pub fn dispatch(rules: &[Rule], index: u32, host: &Host, id: u64) {
    let message = match catch_unwind(AssertUnwindSafe(|| rules[index as usize].1(Node { host, id }))) {
        Ok(Ok(())) => return,
        Ok(Err(error)) => error.to_string(),
        Err(panic) => {
            let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            format!("the plugin panicked: {}", text.unwrap_or("no message"))
        }
    };
    let message = c_text(&message);
    // SAFETY: the text outlives the call.
    unsafe { (host.fail)(host.context, message.as_ptr()) }
}

/// Exports the three functions of the C interface, for a list of [`Rule`]s.
#[macro_export]
macro_rules! export_rules {
    ($($rule:expr),+ $(,)?) => {
        const ECTD_RULES: &[$crate::Rule] = &[$($rule),+];

        #[unsafe(no_mangle)]
        extern "C" fn ectd_plugin_abi_version() -> u32 {
            $crate::ABI_VERSION
        }

        #[unsafe(no_mangle)]
        extern "C" fn ectd_plugin_rule(index: u32) -> *const ::std::ffi::c_char {
            ECTD_RULES.get(index as usize).map_or(::std::ptr::null(), |rule| rule.0.as_ptr())
        }

        #[unsafe(no_mangle)]
        extern "C" fn ectd_plugin_check(index: u32, host: &$crate::Host, node: u64) {
            $crate::dispatch(ECTD_RULES, index, host, node);
        }
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    extern "C" fn get(_: *mut c_void, _: u64, _: *const c_char, _: *const c_char) -> *const c_char {
        c"\"a title\"".as_ptr()
    }

    extern "C" fn read(_: *mut c_void, _: u64, _: u64, _: *mut u8, _: usize) -> i64 {
        -1
    }

    extern "C" fn say(_: *mut c_void, _: u64, _: *const c_char, _: *const c_char) {}

    unsafe extern "C" fn fail(context: *mut c_void, message: *const c_char) {
        // SAFETY: the test passes a `String` as the context, and the SDK a text.
        unsafe { *context.cast::<String>() = CStr::from_ptr(message).to_string_lossy().into_owned() }
    }

    #[test]
    fn a_panic_reaches_the_host_as_a_failure() {
        let mut failure = String::new();
        let host = Host {
            size: size_of::<Host>(),
            context: (&raw mut failure).cast(),
            params: c"{}".as_ptr(),
            get,
            read,
            report: say,
            not_checked: say,
            fail,
        };
        dispatch(&[(c"", |leaf| panic!("at {}", leaf.text("title")?))], 0, &host, 0);
        assert_eq!(failure, "the plugin panicked: at a title");
    }
}
