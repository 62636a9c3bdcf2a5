//! Styles, and text that is safe to show in a terminal.

use std::fmt::Display;

use annotate_snippets::renderer::{AnsiColor, Style};

use crate::ruleset::Severity;
use crate::ruleset::text::Lang;

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const GREEN: Style = AnsiColor::BrightGreen.on_default().bold();
pub const YELLOW: Style = AnsiColor::Yellow.on_default().bold();
pub const RED: Style = AnsiColor::BrightRed.on_default().bold();
const BLUE: Style = AnsiColor::BrightBlue.on_default().bold();

pub fn style_of(severity: Severity) -> Style {
    match severity {
        Severity::Error => RED,
        Severity::Warning => YELLOW,
        Severity::Info => BLUE,
    }
}

pub fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
}

/// Styled text without its styles.
pub fn plain(styled: &str) -> String {
    anstream::adapter::strip_str(styled).to_string()
}

/// Text from a submission, with the characters that could steer a terminal spelt out.
pub fn harmless(text: &str) -> String {
    let steers = |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if steers(c) { shown.extend(c.escape_debug()) } else { shown.push(c) }
    }
    shown
}

/// A count with its noun: `1 file`, `2 files`, `ファイル 2 件`.
pub fn counted(count: usize, lang: Lang, [one, many, ja]: [&str; 3]) -> String {
    lang.pick(format!("{count} {}", if count == 1 { one } else { many }), format!("{ja} {count} 件"))
}
