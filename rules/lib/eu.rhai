// What the EU rules share: reading envelopes, and placing a folder among the recommended ones.

// The envelopes of a sequence. There are none if its regional backbone cannot be read.
fn envelopes(sequence) {
    if sequence.region != "eu" { return []; }
    sequence.envelope?.select("envelope") ?? []
}

// An attribute of an envelope's child, or empty text.
fn value(envelope, child, attribute) {
    envelope.first(child)?.attribute(attribute) ?? ""
}

// Module 1 up to version 1.4 calls the agency "emea".
fn country(code) {
    if code == "emea" { "ema" } else { code ?? "" }
}

// The heading that gives a leaf its country, if it stands in a country section.
fn country_heading(leaf) {
    leaf.headings.find(|heading| "country" in heading.attributes)
}

// The key of a folder in the table of recommended names, or nothing if the table has no place for it.
fn folder_key(folder, names) {
    let key = "";
    for part in folder.path_in_sequence.split("/") {
        if key.ends_with("/**") { break; }
        let options = [part, "*", "**"];
        if part in names.countries { options.push("{country}"); }
        if part in names.languages { options.push("{language}"); }
        for prefix in names.prefixes { if part.starts_with(prefix) { options.insert(1, prefix + "*"); } }
        let above = if key == "" { "" } else { key + "/" };
        key = ();
        for option in options {
            if key == () && (above + option) in names.folders { key = above + option; }
        }
        if key == () { return; }
    }
    key
}
