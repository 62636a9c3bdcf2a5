//! Paths inside a tree, as text with `/`, so that they mean the same on every platform.

pub fn name(path: &str) -> &str {
    path.rsplit_once('/').map_or(path, |(_, name)| name)
}

pub fn parent(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(parent, _)| parent)
}

/// What follows the last dot of the name, in its own case.
pub fn extension(path: &str) -> &str {
    name(path).rsplit_once('.').map_or("", |(_, extension)| extension)
}

pub fn join(folder: &str, name: &str) -> String {
    if folder.is_empty() { name.to_owned() } else { format!("{folder}/{name}") }
}

/// Whether a reference starts at a root, a drive, a network share or a URL scheme.
pub fn is_absolute(reference: &str) -> bool {
    let has_scheme = reference.split_once(':').is_some_and(|(scheme, _)| {
        scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
    });
    has_scheme || reference.starts_with(['/', '\\'])
}

/// Follows a relative reference from a folder. A result above the root starts with `..`.
pub fn resolve(folder: &str, reference: &str) -> String {
    let mut parts: Vec<&str> = Vec::new();
    for part in folder.split('/').chain(reference.split('/')) {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|last| *last != "..") => {
                parts.pop();
            }
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

/// The shortest reference that leads from a folder to a path.
pub fn relative(folder: &str, path: &str) -> String {
    let from: Vec<&str> = folder.split('/').filter(|part| !part.is_empty()).collect();
    let to: Vec<&str> = path.split('/').collect();
    let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
    "../".repeat(from.len() - shared) + to[shared..].join("/").as_str()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn references_resolve_and_come_back() {
        assert_eq!(resolve("0001/m1/jp", "../../../0000/./m1//a.pdf"), "0000/m1/a.pdf");
        assert_eq!(resolve("0001", "../../../x"), "../../x");
        assert_eq!(relative("0001/m1/jp", "0000/m1/a.pdf"), "../../../0000/m1/a.pdf");
        assert_eq!(relative("0001", "0001/m2/a.pdf"), "m2/a.pdf");
    }

    #[test]
    fn every_rooted_form_is_absolute() {
        for rooted in ["/a", "\\\\host\\a", "C:\\a", "c:a", "file:///a", "https://example.com"] {
            assert!(is_absolute(rooted), "{rooted}");
        }
        assert!(!is_absolute("m2/a:b.pdf"));
    }
}
