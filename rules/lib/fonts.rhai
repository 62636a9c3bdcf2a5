// Compares the names of fonts, which each program spells in its own way.

// "TimesNewRomanPS-BoldMT" and "Times New Roman" give the same. Several names may be joined with "|".
fn family(name) {
    name.normalized().to_lower()
        .replaced("-(identity|uni[a-z0-9-]+|[a-z0-9]+-rksj|euc)-[hv]$", "")
        .replaced("[\\s,_@-]", "")
        .replaced("(bold|italic|oblique|regular|roman|mt|ps)+(\\||$)", "${2}")
}

// The fonts whose family is none of these.
fn outside(fonts, names) {
    let families = family(names.joined("|")).split("|");
    let others = [];
    for font in fonts {
        if family(font.name) !in families { others.push(font); }
    }
    others
}

// The names for a message: the first eight.
fn names(fonts) {
    let names = fonts.map(|font| if font.name == "" { "?" } else { font.name }).distinct();
    if names.len() > 8 { names.extract(0, 8) + ["…"] } else { names }
}
