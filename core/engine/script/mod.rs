//! The Rhai host: compiles rules, and runs them in a sandbox.

mod bindings;
mod functions;
mod libraries;
pub mod query;

use std::cell::Cell;
use std::sync::Arc;
use std::time::{Duration, Instant};

use rhai::packages::{Package, StandardPackage};
use rhai::{AST, Dynamic, Engine, EvalAltResult, Position, Scope};

use super::{Batch, Fault};
use crate::dossier::Dossier;
use crate::dossier::graph::Node;
use crate::ruleset::{Rule, RuleFailure, RuleSet};
use crate::source::limits::Limit;
use bindings::Run;

const OPERATIONS_PER_SECOND: u64 = 10_000_000;

pub(super) struct Host {
    engine: Engine,
}

pub(super) struct Program {
    ast: AST,
    params: Dynamic,
}

/// An engine that reaches no file, clock or environment, with the same limits in every build.
fn sandbox() -> Engine {
    let mut engine = Engine::new_raw();
    StandardPackage::new().register_into_engine(&mut engine);
    engine
        .set_max_operations(OPERATIONS_PER_SECOND * Limit::ScriptSeconds.get())
        .set_max_call_levels(64)
        .set_max_expr_depths(128, 128)
        .set_max_string_size(16 << 20)
        .set_max_array_size(1_000_000)
        .set_max_map_size(1_000_000)
        .set_fail_on_invalid_map_property(true)
        // All threads would queue for the interner's lock.
        .set_max_strings_interned(0)
        .disable_symbol("eval")
        .on_print(|text| eprintln!("{text}"))
        .on_debug(|text, _, position| eprintln!("{position}: {text}"));
    functions::register(&mut engine);
    bindings::register(&mut engine);
    engine
}

/// Rhai measures a list anew each time it grows, so a script that hoards items slows to a crawl long
/// before it meets any limit. This stops it.
fn stop_crawling(operations: u64) -> Option<Dynamic> {
    const STRIDE: u64 = 1024;
    // A longer pause is a file being read, which is no fault of the script.
    const LONGEST_STRIDE: Duration = Duration::from_millis(100);
    thread_local!(static CLOCK: Cell<(Instant, Duration)> = Cell::new((Instant::now(), Duration::ZERO)));
    if !operations.is_multiple_of(STRIDE) {
        return None;
    }
    let (last, spent) = CLOCK.get();
    let spent = if operations == STRIDE { Duration::ZERO } else { spent + last.elapsed().min(LONGEST_STRIDE) };
    CLOCK.set((Instant::now(), spent));
    (spent.as_secs() >= Limit::ScriptSeconds.get()).then_some(Dynamic::UNIT)
}

impl Host {
    pub(super) fn new(rule_set: &RuleSet) -> Self {
        let mut engine = sandbox();
        engine.set_module_resolver(libraries::Resolver::new(&rule_set.libraries)).on_progress(stop_crawling);
        Self { engine }
    }

    pub(super) fn compile(&self, rule: &Rule) -> Result<Program, RuleFailure> {
        let ast = self
            .engine
            .compile_into_self_contained(&Scope::new(), &rule.script.text)
            .map_err(|error| failure(rule, *error))?;
        let params = rule.header.params.iter().map(|(name, value)| (name.into(), bindings::from_json(value)));
        Ok(Program { ast, params: Dynamic::from_map(params.collect()) })
    }

    pub(super) fn run(
        &self,
        dossier: &Arc<Dossier>,
        rule: &Rule,
        program: &Program,
        nodes: impl Iterator<Item = Node>,
    ) -> Batch {
        let mut nodes = nodes.peekable();
        let mut batch = Batch::default();
        if nodes.peek().is_none() {
            return batch;
        }
        let run = Run::new(dossier);
        let mut scope = Scope::new();
        scope.push_constant_dynamic("params", program.params.clone());
        for node in nodes {
            scope.rewind(1).push_dynamic(rule.header.each.name(), run.begin(node));
            let Err(error) = self.engine.run_ast_with_scope(&mut scope, &program.ast) else { continue };
            let is_fatal = error.unwrap_inner().is_system_exception();
            if batch.fault.is_none() || is_fatal {
                let mut failure = failure(rule, *error);
                if !is_fatal {
                    failure.message += &format!(" (while checking {})", dossier.describe(dossier.location(node)));
                }
                batch.fault = Some(Fault { failure, is_fatal });
            }
            if is_fatal {
                break;
            }
        }
        batch.remarks = run.take_remarks();
        batch
    }
}

/// The error that set off the others, with the library that it arose in, if any, and its place.
fn innermost(mut error: EvalAltResult) -> (EvalAltResult, Option<String>, Position) {
    let (mut library, mut position) = (None, Position::NONE);
    loop {
        let own = error.take_position();
        position = if own.is_none() { position } else { own };
        match error {
            EvalAltResult::ErrorInFunctionCall(_, source, inner, _)
            | EvalAltResult::ErrorInModule(source, inner, _) => {
                if !source.is_empty() && !inner.position().is_none() {
                    library = Some(source);
                }
                error = *inner;
            }
            cause => return (cause, library, position),
        }
    }
}

fn failure(rule: &Rule, error: EvalAltResult) -> RuleFailure {
    let (cause, library, position) = innermost(error);
    let file = library.unwrap_or_else(|| rule.script.place.to_string());
    let line = position.line().or_else(|| first_import(rule));
    RuleFailure { rule: rule.id.clone(), file, line, message: describe(cause) }
}

/// Rhai resolves imports without a position, so a failure that has none belongs to them.
fn first_import(rule: &Rule) -> Option<usize> {
    rule.script.text.lines().position(|line| line.trim_start().starts_with("import ")).map(|index| index + 1)
}

fn describe(error: EvalAltResult) -> String {
    match error {
        EvalAltResult::ErrorRuntime(message, _) => message.to_string(),
        EvalAltResult::ErrorTooManyOperations(_) => {
            format!("the script ran past its limit of operations ({}); does a loop never end?", Limit::ScriptSeconds)
        }
        EvalAltResult::ErrorDataTooLarge(what, _) => {
            format!("the script ran past its memory limit ({})", what.to_lowercase())
        }
        EvalAltResult::ErrorDotExpr(message, _) if message.contains("'()'") => {
            format!("{message}; the value is absent, so test it with `== ()` or use `?.`")
        }
        EvalAltResult::ErrorPropertyNotFound(name, _) => {
            format!("the map has no `{name}`; use `map.get(key)` where a key may be absent")
        }
        EvalAltResult::ErrorTerminated(..) => {
            let limit = Limit::ScriptSeconds;
            format!(
                "the script ran for too long on one node ({limit}); does a loop never end, or a list never stop growing?"
            )
        }
        other => other.to_string(),
    }
}
