//! ---
//! title: A leaf's title does not start with a small letter
//! each: leaf
//! where: { operation: { not: delete } }
//! severity: warning
//! params: { exceptions: [eCTD, pH, mRNA] }
//! message: the title "{title}" starts with a small letter
//! help: Start the title with a capital letter.
//! ---
//! Say here why the rule exists. `ectd-rules explain` prints it.

let title = leaf.title.trimmed();
if title.matches("^\\p{Ll}") && !params.exceptions.some(|word| title.starts_with(word)) {
    report(leaf.at("title"), #{ title: title });
}
