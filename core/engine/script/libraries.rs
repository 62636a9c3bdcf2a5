//! Lets scripts import the rule set's shared Rhai, and nothing else.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Mutex, PoisonError};

use rhai::{Engine, EvalAltResult, Module, ModuleResolver, Position, Scope, Shared};

use crate::ruleset::Script;
use crate::source::suggest;

pub(super) struct Resolver {
    scripts: BTreeMap<String, Script>,
    compiled: Mutex<HashMap<String, Shared<Module>>>,
}

impl Resolver {
    pub(super) fn new(scripts: &BTreeMap<String, Script>) -> Self {
        Self { scripts: scripts.clone(), compiled: Mutex::default() }
    }

    fn imports_itself(&self, name: &str) -> bool {
        let mut reached = vec![name];
        let mut next = 0;
        while let Some(&current) = reached.get(next) {
            for import in self.scripts.get(current).into_iter().flat_map(Script::imports) {
                if import == name {
                    return true;
                }
                if !reached.contains(&import) {
                    reached.push(import);
                }
            }
            next += 1;
        }
        false
    }
}

impl ModuleResolver for Resolver {
    fn resolve(
        &self,
        engine: &Engine,
        _: Option<&str>,
        name: &str,
        position: Position,
    ) -> Result<Shared<Module>, Box<EvalAltResult>> {
        let compiled = || self.compiled.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(module) = compiled().get(name) {
            return Ok(module.clone());
        }
        let refuse = |message: String| Box::new(EvalAltResult::ErrorRuntime(message.into(), position));
        let Some(script) = self.scripts.get(name) else {
            return Err(refuse(format!(
                "there is no library `{name}`{}",
                suggest::nearest(name, self.scripts.keys().map(String::as_str))
            )));
        };
        if self.imports_itself(name) {
            return Err(refuse(format!("the library `{name}` imports itself")));
        }
        let file = script.place.to_string();
        let in_library = |error| Box::new(EvalAltResult::ErrorInModule(file.clone(), error, position));
        let mut ast = engine.compile(&script.text).map_err(|error| in_library(error.into()))?;
        ast.set_source(file.as_str());
        let module: Shared<Module> = Module::eval_ast_as_new(Scope::new(), &ast, engine).map_err(in_library)?.into();
        compiled().insert(name.to_owned(), module.clone());
        Ok(module)
    }
}
