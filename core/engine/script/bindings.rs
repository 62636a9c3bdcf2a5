//! Gives scripts the graph, and the functions that report.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rhai::{Array, Dynamic, Engine, EvalAltResult, ImmutableString, Map, NativeCallContext};
use serde_json::Value as Json;

use crate::dossier::Dossier;
use crate::dossier::graph::{Kind, Location, Member, Node, Value};
use crate::engine::{Remark, Verdict, weigh};
use crate::source::limits::Limit;

type Fallible<T> = Result<T, Box<EvalAltResult>>;

/// One thread's run of one rule. Each has its own reference count, so threads share no counter.
pub(super) struct Run {
    dossier: Arc<Dossier>,
    state: Mutex<(Node, Vec<Remark>)>,
}

/// A node or a location, as a script holds it.
#[derive(Clone)]
struct Handle<T> {
    run: Arc<Run>,
    inner: T,
}

impl Run {
    pub(super) fn new(dossier: &Arc<Dossier>) -> Arc<Self> {
        Arc::new(Self { dossier: dossier.clone(), state: Mutex::new((Node::Application, Vec::new())) })
    }

    fn state(&self) -> MutexGuard<'_, (Node, Vec<Remark>)> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Makes `node` the subject of what is reported next, and returns it for the script.
    pub(super) fn begin(self: &Arc<Self>, node: Node) -> Dynamic {
        self.state().0 = node;
        self.to_script(node.into())
    }

    pub(super) fn take_remarks(&self) -> Vec<Remark> {
        std::mem::take(&mut self.state().1)
    }

    pub(super) fn to_script(self: &Arc<Self>, value: Value) -> Dynamic {
        match value {
            Value::None => Dynamic::UNIT,
            Value::Bool(value) => value.into(),
            Value::Int(number) => number.into(),
            Value::Float(number) => number.into(),
            Value::Text(text) => text.into(),
            Value::List(items) => Dynamic::from_array(items.into_iter().map(|item| self.to_script(item)).collect()),
            Value::Map(entries) => {
                Dynamic::from_map(entries.into_iter().map(|(key, value)| (key.into(), self.to_script(value))).collect())
            }
            Value::Node(inner) => Dynamic::from(Handle { run: self.clone(), inner }),
            Value::Location(inner) => Dynamic::from(Handle { run: self.clone(), inner }),
        }
    }
}

pub(super) fn from_script(value: &Dynamic) -> Value {
    nested_from_script(value, 0)
}

fn nested_from_script(value: &Dynamic, depth: usize) -> Value {
    let below = |value| nested_from_script(value, depth + 1);
    if value.is_unit() || depth > 32 {
        Value::None
    } else if let Ok(value) = value.as_bool() {
        value.into()
    } else if let Ok(number) = value.as_int() {
        number.into()
    } else if let Ok(number) = value.as_float() {
        number.into()
    } else if let Some(handle) = value.read_lock::<Handle<Node>>() {
        handle.inner.into()
    } else if let Some(handle) = value.read_lock::<Handle<Location>>() {
        handle.inner.into()
    } else if let Some(items) = value.read_lock::<Array>() {
        Value::List(items.iter().map(|item| nested_from_script(item, depth + 1)).collect())
    } else if let Some(entries) = value.read_lock::<Map>() {
        Value::Map(entries.iter().map(|(key, value)| (key.to_string(), below(value))).collect())
    } else {
        value.to_string().into()
    }
}

pub(super) fn from_json(value: &Json) -> Dynamic {
    match value {
        Json::Null => Dynamic::UNIT,
        Json::Bool(value) => (*value).into(),
        Json::Number(number) => {
            number.as_i64().map_or_else(|| number.as_f64().unwrap_or_default().into(), Dynamic::from)
        }
        Json::String(text) => text.as_str().into(),
        Json::Array(items) => Dynamic::from_array(items.iter().map(from_json).collect()),
        Json::Object(entries) => {
            Dynamic::from_map(entries.iter().map(|(key, value)| (key.into(), from_json(value))).collect())
        }
    }
}

pub(super) fn register(engine: &mut Engine) {
    register_members(engine);
    register_handle::<Node>(engine, "node");
    register_handle::<Location>(engine, "location");
}

fn register_members(engine: &mut Engine) {
    let signatures: BTreeSet<(&str, usize)> =
        Kind::ALL.iter().flat_map(|kind| kind.members()).map(|member| (member.name, member.parameters.len())).collect();
    for (name, arity) in signatures {
        let by_kind: Vec<Option<&Member>> =
            Kind::ALL.iter().map(|kind| kind.member(name).filter(|member| member.parameters.len() == arity)).collect();
        let call = move |handle: &Handle<Node>, arguments: &[Value]| -> Fallible<Dynamic> {
            let kind = handle.inner.kind();
            let member = by_kind[kind as usize].ok_or_else(|| kind.no_member(name))?;
            Ok(handle.run.to_script((member.get)(&handle.run.dossier, handle.inner, arguments)?))
        };
        match arity {
            0 => engine.register_get(name, move |node: &mut Handle<Node>| call(node, &[])),
            1 => engine
                .register_fn(name, move |node: &mut Handle<Node>, first: Dynamic| call(node, &[from_script(&first)])),
            _ => engine.register_fn(name, move |node: &mut Handle<Node>, first: Dynamic, second: Dynamic| {
                call(node, &[from_script(&first), from_script(&second)])
            }),
        };
    }
    // Rhai tries the indexer for a property that no kind has, which lets the error name the nearest.
    engine.register_indexer_get(|node: &mut Handle<Node>, name: &str| -> Fallible<Dynamic> {
        Ok(node.run.to_script(node.run.dossier.get(node.inner, name, &[])?))
    });
}

fn register_handle<T: Copy + PartialEq + Into<Value> + Send + Sync + 'static>(engine: &mut Engine, type_name: &str) {
    let show = |handle: &mut Handle<T>| weigh::show(&handle.run.dossier, &handle.inner.into());
    engine
        .register_type_with_name::<Handle<T>>(type_name)
        .register_fn("==", |a: &mut Handle<T>, b: Handle<T>| a.inner == b.inner)
        .register_fn("!=", |a: &mut Handle<T>, b: Handle<T>| a.inner != b.inner)
        .register_fn("==", |_: &mut Handle<T>, (): ()| false)
        .register_fn("!=", |_: &mut Handle<T>, (): ()| true)
        .register_fn("==", |(): (), _: Handle<T>| false)
        .register_fn("!=", |(): (), _: Handle<T>| true)
        .register_fn("to_string", show)
        .register_fn("to_debug", show);
    for (name, verdict) in
        [("report", Verdict::Fault), ("not_checked", Verdict::NotChecked), ("not_applicable", Verdict::NotApplicable)]
    {
        let say = move |context: NativeCallContext, at: Handle<T>, variant: Option<ImmutableString>, values: Map| {
            let mut state = at.run.state();
            let remark = Remark {
                verdict,
                subject: state.0,
                at: Into::<Value>::into(at.inner).location(&at.run.dossier).unwrap_or(Location::Application),
                variant: variant.map(String::from),
                values: from_script(&values.into()),
                line: context.call_position().line(),
            };
            state.1.push(remark);
            let too_many = || EvalAltResult::ErrorDataTooLarge(Limit::Findings.to_string(), context.call_position());
            if state.1.len() > Limit::Findings.as_usize() { Err(Box::new(too_many())) } else { Ok(()) }
        };
        engine
            .register_fn(name, move |context: NativeCallContext, at: Handle<T>| say(context, at, None, Map::new()))
            .register_fn(name, move |context: NativeCallContext, at: Handle<T>, values: Map| {
                say(context, at, None, values)
            })
            .register_fn(name, move |context: NativeCallContext, at: Handle<T>, variant: ImmutableString| {
                say(context, at, Some(variant), Map::new())
            })
            .register_fn(
                name,
                move |context: NativeCallContext, at: Handle<T>, variant: ImmutableString, values: Map| {
                    say(context, at, Some(variant), values)
                },
            );
    }
}
