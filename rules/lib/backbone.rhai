//! What the rules on backbones share, mostly to tell which of them owns a fault.

/// Whether an absent attribute is there under a wrong name, which ich/valid reports.
fn is_misspelt(element, name) {
    let others = ["ID", "checksum", "checksum-type", "xlink:type", "xlink:role", "xlink:show", "xmlns:xlink", "version"];
    for written in element.attributes.keys() {
        if written == name || written in others { continue; }
        if written.to_lower() == name.to_lower() || name.ends_with(":" + written) || name.closest([written]) != () { return true; }
    }
    false
}

/// Whether the grammar finds a fault of one of these kinds in one of these headings.
fn breaks_grammar(headings, kinds) {
    if headings.is_empty() { return false; }
    let elements = headings.map(|heading| heading.element);
    for violation in headings[0].backbone.violations {
        if violation.kind in kinds && violation.element != () && violation.element in elements { return true; }
    }
    false
}

fn names_several(leaf) {
    leaf.modified_file.matches(`#.*#|#\S+?[\s,;|]+[^\s,;|]|(?i:\.pdf[\s,;|]+\S.*\.pdf)`)
}

/// What is wrong with the form of a modified-file, as a variant of ich/target-form, or `()`.
fn form_fault(leaf) {
    let written = leaf.modified_file.trimmed();
    if leaf.target_reach == "absolute" { return "absolute"; }
    if written.contains("\\") { return "backslashes"; }
    if leaf.sequence.index?.version == "3.0" { return if written.contains("#") { "old-dtd" }; }
    if !written.matches("#.") { return if written.matches(`(?i)\.xml#?$|^[^/.]*$`) { "no-id" } else { "file" }; }
    if leaf.sequence.application.file_at(leaf.target_path)?.backbone != () { return; }
    if !leaf.target_path.matches(`^(\.\./[^/.][^/]*/)?\d{4}/(index|m1/[^/]+/[^/]+)\.xml$`) { "path" }
}

/// Whether modified-file leads to a sequence with a higher number, supplied or not.
fn looks_ahead(leaf) {
    let number = leaf.target_path.captures(`^([0-9]{4})/`);
    number != () && leaf.sequence.number != () && parse_int(number[1]) > leaf.sequence.number
}

/// The other leaf that had replaced or deleted this leaf's target by its sequence, or `()`.
fn earlier_ender(leaf) {
    let ender = leaf.target.ended_by;
    if ender == () || ender == leaf || ender.sequence.order > leaf.sequence.order { return; }
    if ender.operation in ["replace", "delete"] && ender.target?.origin == leaf.target.origin { ender }
}

/// The modified-file that names `target` from `leaf`.
fn reference_to(leaf, target) {
    let up = leaf.backbone.file.folder.path.replaced("[^/]+", "..");
    `${up}/${target.backbone.file.path}#${target.id}`
}
