//! The values that properties return, apart from any scripting language.

use serde_json::Value as Json;

use super::{Location, Node};
use crate::dossier::{
    BackboneId, ContextId, DefinitionId, DocumentId, FileId, FolderId, HeadingId, LeafId, SequenceId, StfId,
};
use crate::formats::pdf::Sample;

#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    None,
    Bool(bool),
    Int(i64),
    Float(f64),
    Text(String),
    List(Vec<Value>),
    Map(Vec<(String, Value)>),
    Node(Node),
    Location(Location),
}

impl Value {
    pub fn list<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    pub fn map<K: Into<String>, V: Into<Value>>(entries: impl IntoIterator<Item = (K, V)>) -> Self {
        Self::Map(entries.into_iter().map(|(key, value)| (key.into(), value.into())).collect())
    }

    /// Where a node or a location is.
    pub fn location(&self, dossier: &crate::dossier::Dossier) -> Option<Location> {
        match self {
            Self::Node(node) => Some(dossier.location(*node)),
            Self::Location(location) => Some(*location),
            _ => None,
        }
    }

    /// `handle` writes the nodes and locations.
    pub fn to_json(&self, handle: &mut dyn FnMut(&Value) -> Json) -> Json {
        match self {
            Self::None => Json::Null,
            Self::Bool(value) => (*value).into(),
            Self::Int(number) => (*number).into(),
            Self::Float(number) => (*number).into(),
            Self::Text(text) => text.as_str().into(),
            Self::List(items) => items.iter().map(|item| item.to_json(handle)).collect(),
            Self::Map(entries) => entries.iter().map(|(key, value)| (key.clone(), value.to_json(handle))).collect(),
            Self::Node(_) | Self::Location(_) => handle(self),
        }
    }

    pub fn field(&self, name: &str) -> Option<&Value> {
        let Self::Map(entries) = self else { return None };
        entries.iter().find(|(key, _)| key == name).map(|(_, value)| value)
    }
}

/// Builds a [`Value::Map`] from fields of different types.
macro_rules! record {
    ($($name:ident: $value:expr),+ $(,)?) => {
        super::Value::Map(vec![$((stringify!($name).to_owned(), super::Value::from($value))),+])
    };
}
pub(super) use record;

macro_rules! convert {
    ($($type:ty => |$value:ident| $body:expr,)+) => {
        $(impl From<$type> for Value {
            fn from($value: $type) -> Self {
                $body
            }
        })+
    };
}

convert! {
    bool => |value| Self::Bool(value),
    u8 => |value| Self::Int(value.into()),
    u32 => |value| Self::Int(value.into()),
    i64 => |value| Self::Int(value),
    u64 => |value| Self::Int(value as i64),
    usize => |value| Self::Int(value as i64),
    f32 => |value| Self::Float(value.into()),
    f64 => |value| Self::Float(value),
    &str => |value| Self::Text(value.to_owned()),
    &String => |value| Self::Text(value.clone()),
    String => |value| Self::Text(value),
    Node => |node| Self::Node(node),
    Location => |location| Self::Location(location),
    SequenceId => |id| Self::Node(Node::Sequence(id)),
    FolderId => |id| Self::Node(Node::Folder(id)),
    FileId => |id| Self::Node(Node::File(id)),
    BackboneId => |id| Self::Node(Node::Backbone(id)),
    HeadingId => |id| Self::Node(Node::Heading(id)),
    StfId => |id| Self::Node(Node::Stf(id)),
    ContextId => |id| Self::Node(Node::Context(id)),
    DocumentId => |id| Self::Node(Node::Document(id)),
    DefinitionId => |id| Self::Node(Node::Definition(id)),
    LeafId => |id| Self::Node(Node::Leaf(id)),
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::None, Into::into)
    }
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        Self::list(items)
    }
}

impl<T: Into<Value> + Clone> From<&[T]> for Value {
    fn from(items: &[T]) -> Self {
        Self::list(items.iter().cloned())
    }
}

impl<T: Into<Value> + Clone> From<&Vec<T>> for Value {
    fn from(items: &Vec<T>) -> Self {
        items.as_slice().into()
    }
}

/// A type that a method can take as an argument.
pub(super) trait Argument<'a>: Sized {
    const EXPECTED: &'static str;
    fn take(value: &'a Value) -> Option<Self>;
}

impl<'a> Argument<'a> for &'a str {
    const EXPECTED: &'static str = "text";
    fn take(value: &'a Value) -> Option<Self> {
        if let Value::Text(text) = value { Some(text) } else { None }
    }
}

impl Argument<'_> for u32 {
    const EXPECTED: &'static str = "a whole number, not negative";
    fn take(value: &Value) -> Option<Self> {
        if let Value::Int(number) = value { (*number).try_into().ok() } else { None }
    }
}

impl Argument<'_> for Sample {
    const EXPECTED: &'static str = "a number of pages, or \"all\"";
    fn take(value: &Value) -> Option<Self> {
        u32::take(value).map(Self::Pages).or((<&str>::take(value) == Some("all")).then_some(Self::All))
    }
}

impl Argument<'_> for SequenceId {
    const EXPECTED: &'static str = "a sequence";
    fn take(value: &Value) -> Option<Self> {
        if let Value::Node(Node::Sequence(id)) = value { Some(*id) } else { None }
    }
}

pub(super) fn argument<'a, T: Argument<'a>>(value: Option<&'a Value>, name: &str) -> Result<T, String> {
    value.and_then(T::take).ok_or_else(|| format!("the argument `{name}` must be {}", T::EXPECTED))
}
