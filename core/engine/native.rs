//! The host of native plugins: the functions of `ectd_host` in `plugins/include/ectd_plugin.h`.

#![allow(unsafe_code, reason = "a plugin calls back through C pointers")]

use std::ffi::{CStr, CString, c_char, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};

use serde_json::{Value as Json, json};

use super::{Batch, Fault, Remark, Verdict};
use crate::dossier::graph::{Node, Value};
use crate::dossier::{Dossier, FileId};
use crate::ruleset::Rule;
use crate::ruleset::plugin::Native;
use crate::source::Bytes;

type Say = extern "C" fn(&mut Call, u64, *const c_char, *const c_char);

#[repr(C)]
struct Host<'a> {
    size: usize,
    context: *mut Call<'a>,
    params: *const c_char,
    get: extern "C" fn(&mut Call, u64, *const c_char, *const c_char) -> *const c_char,
    read: extern "C" fn(&mut Call, u64, u64, *mut u8, usize) -> i64,
    report: Say,
    not_checked: Say,
    fail: extern "C" fn(&mut Call, *const c_char),
}

/// One check of one node.
struct Call<'a> {
    dossier: &'a Dossier,
    subject: Node,
    /// The nodes and locations that the plugin knows, by the numbers that it has for them.
    handles: Vec<Value>,
    answers: Vec<CString>,
    open_file: Option<(FileId, Bytes)>,
    remarks: Vec<Remark>,
    failure: Option<String>,
}

pub(super) fn run(dossier: &Dossier, rule: &Rule, native: &Native, nodes: impl Iterator<Item = Node>) -> Batch {
    let params = CString::new(json!(rule.header.params).to_string()).unwrap_or_default();
    let mut batch = Batch::default();
    for subject in nodes {
        let mut call = Call {
            dossier,
            subject,
            handles: vec![subject.into()],
            answers: Vec::new(),
            open_file: None,
            remarks: Vec::new(),
            failure: None,
        };
        let host = Host {
            size: size_of::<Host>(),
            context: &raw mut call,
            params: params.as_ptr(),
            get,
            read,
            report,
            not_checked,
            fail,
        };
        // SAFETY: `host` has the layout of the C header, and all that it points to outlives the call.
        unsafe { (native.check)(native.index, (&raw const host).cast::<c_void>(), 0) };
        batch.remarks.append(&mut call.remarks);
        if let Some(message) = call.failure.filter(|_| batch.fault.is_none()) {
            let message = format!("{message} (while checking {})", dossier.describe(dossier.location(subject)));
            batch.fault = Some(Fault { failure: rule.failure(None, message), is_fatal: false });
        }
    }
    batch
}

fn text(pointer: *const c_char) -> Option<String> {
    // SAFETY: the interface asks for NULL, or a text that ends with NUL.
    (!pointer.is_null()).then(|| unsafe { CStr::from_ptr(pointer) }.to_string_lossy().into_owned())
}

impl Call<'_> {
    /// A plugin's mistake fails its rule, and nothing unwinds into foreign code.
    fn guarded<T>(&mut self, action: impl FnOnce(&mut Self) -> Result<T, String>) -> Option<T> {
        let result =
            catch_unwind(AssertUnwindSafe(|| action(self))).unwrap_or_else(|_| Err("internal error".to_owned()));
        result.map_err(|message| self.failure.get_or_insert(message)).ok()
    }

    fn handle(&self, number: u64) -> Result<&Value, String> {
        self.handles.get(number as usize).ok_or_else(|| format!("there is no node {number}"))
    }

    fn parse(&self, written: *const c_char) -> Result<Option<Value>, String> {
        let parse =
            |text: String| self.import(serde_json::from_str(&text).map_err(|error| format!("bad JSON: {error}"))?);
        text(written).map(parse).transpose()
    }

    fn import(&self, json: Json) -> Result<Value, String> {
        Ok(match json {
            Json::Null => Value::None,
            Json::Bool(value) => value.into(),
            Json::Number(number) => number.as_i64().map_or_else(|| number.as_f64().into(), Value::Int),
            Json::String(text) => text.into(),
            Json::Array(items) => {
                Value::List(items.into_iter().map(|item| self.import(item)).collect::<Result<_, _>>()?)
            }
            Json::Object(entries) => match entries.get("node").and_then(Json::as_u64).filter(|_| entries.len() == 1) {
                Some(number) => self.handle(number)?.clone(),
                None => Value::Map(
                    entries
                        .into_iter()
                        .map(|(key, value)| Ok((key, self.import(value)?)))
                        .collect::<Result<_, String>>()?,
                ),
            },
        })
    }

    fn say(&mut self, verdict: Verdict, at: u64, variant: *const c_char, values: *const c_char) {
        self.guarded(|call| {
            let at = call.handle(at)?.location(call.dossier).ok_or("a finding needs a node")?;
            let values = call.parse(values)?.unwrap_or(Value::Map(Vec::new()));
            call.remarks.push(Remark {
                verdict,
                subject: call.subject,
                at,
                variant: text(variant),
                values,
                line: None,
            });
            Ok(())
        });
    }
}

extern "C" fn get(call: &mut Call, node: u64, name: *const c_char, arguments: *const c_char) -> *const c_char {
    let answer = call.guarded(|call| {
        let &Value::Node(node) = call.handle(node)? else { return Err("a location has no properties".to_owned()) };
        let arguments = if let Some(Value::List(arguments)) = call.parse(arguments)? { arguments } else { Vec::new() };
        let answer = call.dossier.get(node, &text(name).unwrap_or_default(), &arguments)?.to_json(&mut |handle| {
            call.handles.push(handle.clone());
            json!({ "node": call.handles.len() - 1 })
        });
        let answer = CString::new(answer.to_string()).unwrap_or_default();
        let start = answer.as_ptr();
        call.answers.push(answer);
        Ok(start)
    });
    answer.unwrap_or(std::ptr::null())
}

extern "C" fn read(call: &mut Call, file: u64, offset: u64, buffer: *mut u8, length: usize) -> i64 {
    let count = call.guarded(|call| {
        let &Value::Node(Node::File(file)) = call.handle(file)? else {
            return Err("only a file can be read".to_owned());
        };
        if call.open_file.as_ref().is_none_or(|(open, _)| *open != file) {
            call.open_file = call.dossier.load_bytes(file).ok().map(|bytes| (file, bytes));
        }
        let Some((_, bytes)) = call.open_file.as_ref().filter(|_| !buffer.is_null()) else { return Ok(-1) };
        let rest = (**bytes).as_ref().get(usize::try_from(offset).unwrap_or(usize::MAX)..).unwrap_or_default();
        let count = rest.len().min(length);
        // SAFETY: the interface asks for a buffer of `length` bytes, and no more are written.
        unsafe { buffer.copy_from_nonoverlapping(rest.as_ptr(), count) };
        Ok(count as i64)
    });
    count.unwrap_or(-1)
}

extern "C" fn report(call: &mut Call, at: u64, variant: *const c_char, values: *const c_char) {
    call.say(Verdict::Fault, at, variant, values);
}

extern "C" fn not_checked(call: &mut Call, at: u64, variant: *const c_char, values: *const c_char) {
    call.say(Verdict::NotChecked, at, variant, values);
}

extern "C" fn fail(call: &mut Call, message: *const c_char) {
    call.failure.get_or_insert(text(message).unwrap_or_default());
}
