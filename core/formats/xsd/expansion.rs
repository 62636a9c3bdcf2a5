//! uppsala copies a group or base type into each definition that names it, with no bound. So the
//! size of those copies is worked out first.

use std::collections::HashMap;

use super::files::Files;
use super::node::Node;
use crate::source::limits::Limit;

/// A definition's kind, namespace and name.
type Key<'a> = (&'a str, &'a str, &'a str);

struct Expansion<'a> {
    /// An included file without a namespace takes this one.
    main_namespace: &'a str,
    definitions: HashMap<Key<'a>, Vec<Node<'a>>>,
    sizes: HashMap<Key<'a>, usize>,
    /// The definitions being measured, each with the number of element declarations around its use.
    open: Vec<(Key<'a>, usize)>,
}

/// Says why the schema cannot be handed on.
pub fn check(files: &Files) -> Result<(), String> {
    let mut expansion = Expansion {
        main_namespace: files.0[0].target_namespace(),
        definitions: HashMap::new(),
        sizes: HashMap::new(),
        open: Vec::new(),
    };
    let globals = || files.0.iter().flat_map(|file| Node { file, id: file.tree.root() }.children());
    for node in
        globals().flat_map(|node| if node.kind() == "redefine" { node.children().collect() } else { vec![node] })
    {
        let key = expansion.key(node.kind(), (node.file.target_namespace(), node.value("name").unwrap_or_default()));
        expansion.definitions.entry(key).or_default().push(node);
    }
    if !globals().any(|node| node.kind() == "element") {
        return Err("it declares no element".to_owned());
    }
    expansion.total(globals(), 0).map(drop)
}

impl<'a> Expansion<'a> {
    fn key(&self, kind: &'a str, (namespace, name): (&'a str, &'a str)) -> Key<'a> {
        let kind = if kind.ends_with("Type") { "type" } else { kind };
        (kind, if namespace.is_empty() { self.main_namespace } else { namespace }, name)
    }

    fn total(&mut self, nodes: impl IntoIterator<Item = Node<'a>>, elements: usize) -> Result<usize, String> {
        let mut size = 0;
        for node in nodes {
            let used = match node.kind() {
                kind @ ("group" | "attributeGroup") => node.reference("ref").map(|name| self.key(kind, name)),
                _ => node.reference("base").map(|name| self.key("type", name)),
            };
            size += 1 + used.map_or(Ok(0), |key| self.definition(key, elements))?;
            size += self.total(node.children(), elements + usize::from(node.kind() == "element"))?;
            if size > Limit::XmlElements.as_usize() {
                return Err(format!("its definitions expand beyond the limit {}", Limit::XmlElements));
            }
        }
        Ok(size)
    }

    fn definition(&mut self, key: Key<'a>, elements: usize) -> Result<usize, String> {
        if let Some(&size) = self.sizes.get(&key) {
            return Ok(size);
        }
        let nodes = self.definitions.get(&key).cloned().unwrap_or_default();
        if let Some(&(_, elements_before)) = self.open.iter().find(|(open, _)| *open == key) {
            // An element may hold its own kind, and a redefinition names what it replaces.
            let is_sound = elements > elements_before || nodes.len() > 1;
            return if is_sound { Ok(0) } else { Err(format!("{} is defined in terms of itself", key.2)) };
        }
        if self.open.len() >= Limit::DtdDepth.as_usize() {
            return Err(format!("its definitions are nested beyond the limit {}", Limit::DtdDepth));
        }
        self.open.push((key, elements));
        let size = self.total(nodes, elements)?;
        self.open.pop();
        self.sizes.insert(key, size);
        Ok(size)
    }
}
