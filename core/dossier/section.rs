//! CTD section numbers, as heading names spell them.

/// The letters of Modules 2.3 and 3.2, in the order of the CTD.
const LETTERS: [&str; 5] = ["I", "S", "P", "A", "R"];

/// Splits `m3-2-s-1-general-information` into `3.2.S.1` and `general information`.
pub fn split_name(name: &str) -> Option<(String, String)> {
    let mut parts = name.strip_prefix('m')?.split('-').peekable();
    let mut number = Vec::new();
    while let Some(part) = parts.peek() {
        match part.parse::<u32>() {
            Ok(digits) => number.push(digits.to_string()),
            Err(_) if number.len() == 2 && LETTERS.contains(&part.to_uppercase().as_str()) => {
                number.push(part.to_uppercase())
            }
            Err(_) => break,
        }
        parts.next();
    }
    (!number.is_empty()).then(|| (number.join("."), parts.collect::<Vec<_>>().join(" ")))
}

/// Whether `section` is `parent` or lies below it.
pub fn is_within(section: &str, parent: &str) -> bool {
    section.strip_prefix(parent).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// A key that sorts sections in the order of the CTD.
pub fn order(section: &str) -> Vec<usize> {
    let rank = |part: &str| part.parse().ok().or_else(|| LETTERS.iter().position(|letter| *letter == part));
    section.split('.').filter_map(rank).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_give_their_numbers() {
        let number = |name| split_name(name).map(|split| split.0);
        assert_eq!(number("m3-2-s-1-1-nomenclature").unwrap(), "3.2.S.1.1");
        assert_eq!(number("m1-13-04-01").unwrap(), "1.13.4.1");
        assert_eq!(number("m1-responses").unwrap(), "1");
        assert_eq!(number("material"), None);
    }

    #[test]
    fn sections_nest_and_sort_by_part() {
        assert!(is_within("1.2.1", "1.2") && !is_within("1.20", "1.2"));
        assert!(order("3.2.S.7") < order("3.2.P.1") && order("1.9") < order("1.10"));
    }
}
