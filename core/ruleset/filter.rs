//! `where` filters: conditions on the properties of a node, tested without running a script.

use std::cmp::Ordering;

use anyhow::{Result, anyhow, bail};
use indexmap::IndexMap;
use regex::Regex;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::dossier::graph::{Kind, Member, Value};
use crate::dossier::{Dossier, section};

type Written = IndexMap<String, Json>;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(try_from = "Written", into = "Written")]
pub struct Filter {
    written: Written,
    tests: Vec<(Vec<Step>, Condition)>,
}

/// One name of a dotted path.
#[derive(Debug, Clone)]
struct Step {
    name: String,
    /// The property of that name for each kind of node, so that no test has to look for it.
    members: Vec<Option<&'static Member>>,
}

impl Step {
    fn new(name: &str) -> Self {
        Self { name: name.to_owned(), members: Kind::ALL.iter().map(|kind| kind.member(name)).collect() }
    }
}

#[derive(Debug, Clone)]
enum Condition {
    Equals(Value),
    Any(Vec<Condition>),
    Not(Box<Condition>),
    Within(Vec<String>),
    Matches(Regex),
    /// How the value must compare with a number.
    Compares(Ordering, f64),
}

impl TryFrom<Written> for Filter {
    type Error = anyhow::Error;

    fn try_from(written: Written) -> Result<Self> {
        let test = |(path, condition): (&String, &Json)| {
            Ok((path.split('.').map(Step::new).collect(), Condition::parse(condition)?))
        };
        Ok(Self { tests: written.iter().map(test).collect::<Result<_>>()?, written })
    }
}

impl From<Filter> for Written {
    fn from(filter: Filter) -> Self {
        filter.written
    }
}

impl Condition {
    fn parse(written: &Json) -> Result<Self> {
        // YAML would read the section 1.10 as the number 1.1.
        let unquoted = |value: &Json| anyhow!("write {value} in quotes");
        Ok(match written {
            Json::Null => Self::Equals(Value::None),
            Json::Bool(value) => Self::Equals(Value::Bool(*value)),
            Json::Number(number) => Self::Equals(Value::Int(number.as_i64().ok_or_else(|| unquoted(written))?)),
            Json::String(text) => Self::Equals(text.into()),
            Json::Array(items) => Self::Any(items.iter().map(Self::parse).collect::<Result<_>>()?),
            Json::Object(map) => match map.iter().map(|(key, value)| (key.as_str(), value)).collect::<Vec<_>>()[..] {
                [("not", inner)] => Self::Not(Box::new(Self::parse(inner)?)),
                [("matches", Json::String(pattern))] => Self::Matches(Regex::new(pattern)?),
                [(side @ ("above" | "below"), Json::Number(limit))] => Self::Compares(
                    if side == "above" { Ordering::Greater } else { Ordering::Less },
                    limit.as_f64().unwrap_or_default(),
                ),
                [("within", sections)] => {
                    let sections = sections.as_array().map_or(std::slice::from_ref(sections), Vec::as_slice);
                    let text = |section: &Json| section.as_str().map(str::to_owned).ok_or_else(|| unquoted(section));
                    Self::Within(sections.iter().map(text).collect::<Result<_>>()?)
                }
                _ => bail!("a condition is a value, a list, or one of `not`, `within`, `matches`, `above` and `below`"),
            },
        })
    }

    fn holds(&self, dossier: &Dossier, value: &Value, path: &[Step]) -> bool {
        match (self, value, path) {
            // Negation comes first, so that on a list it means "none" and not "not all".
            (Self::Not(inner), ..) => !inner.holds(dossier, value, path),
            (_, Value::List(items), _) => items.iter().any(|item| self.holds(dossier, item, path)),
            (_, Value::Node(node), [step, rest @ ..]) => {
                let value =
                    step.members[node.kind() as usize].and_then(|member| (member.get)(dossier, *node, &[]).ok());
                value.is_some_and(|value| self.holds(dossier, &value, rest))
            }
            (_, Value::Map(_), [step, rest @ ..]) => {
                self.holds(dossier, value.field(&step.name).unwrap_or(&Value::None), rest)
            }
            (Self::Any(conditions), ..) => conditions.iter().any(|condition| condition.holds(dossier, value, path)),
            (Self::Equals(expected), ..) => expected == value,
            (Self::Within(parents), Value::Text(text), _) => {
                parents.iter().any(|parent| section::is_within(text, parent))
            }
            (Self::Matches(pattern), Value::Text(text), _) => pattern.is_match(text),
            (Self::Compares(side, limit), Value::Int(number), _) => (*number as f64).total_cmp(limit) == *side,
            (Self::Compares(side, limit), Value::Float(number), _) => number.total_cmp(limit) == *side,
            (Self::Within(_) | Self::Matches(_) | Self::Compares(..), ..) => false,
        }
    }

    /// The name of the type that this can hold for, as the graph's table writes it.
    fn misfit(&self, returns: &str) -> Option<&'static str> {
        let needs = match self {
            Self::Any(conditions) => return conditions.iter().find_map(|condition| condition.misfit(returns)),
            Self::Not(inner) => return inner.misfit(returns),
            Self::Equals(Value::None) => return None,
            Self::Equals(Value::Bool(_)) => "bool",
            Self::Compares(..) if returns.contains("float") => "float",
            Self::Equals(Value::Int(_)) | Self::Compares(..) => "int",
            _ => "text",
        };
        (returns.trim_matches(['[', ']', '?']) != needs).then_some(needs)
    }
}

impl Filter {
    pub fn is_empty(&self) -> bool {
        self.tests.is_empty()
    }

    /// Whether the filter holds for a node or a map.
    pub fn accepts(&self, dossier: &Dossier, value: &Value) -> bool {
        self.tests.iter().all(|(path, condition)| condition.holds(dossier, value, path))
    }

    /// The names of the properties that it reads.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.tests.iter().flat_map(|(path, _)| path).map(|step| step.name.as_str())
    }

    /// Refuses a filter that could never hold for nodes of this kind.
    pub fn check(&self, start: Kind) -> Result<()> {
        for (path, (steps, condition)) in self.written.keys().zip(&self.tests) {
            let (mut kind, mut returns) = (Some(start), "");
            for Step { name, .. } in steps {
                let Some(current) = kind else {
                    if returns.contains("map") {
                        break;
                    }
                    bail!("`{path}` goes on after a property of type {returns}");
                };
                let member = current.member(name).filter(|member| member.parameters.is_empty());
                let member = member.ok_or_else(|| anyhow!(current.no_member(name)))?;
                (kind, returns) = (member.returned_kind(), member.returns);
            }
            if let Some(found) = condition.misfit(returns).filter(|_| !returns.contains("map")) {
                bail!("`{path}` is of type {returns}, and is compared with a value of type {found}");
            }
        }
        Ok(())
    }
}
