// What the style rules share.

// The longest of the keys that is a section or lies above it. The key "*" is above all.
fn nearest_section(section, keys) {
    let nearest = if "*" in keys { "*" };
    for key in keys {
        if section.within(key) && (nearest == () || nearest == "*" || key.len() > nearest.len()) { nearest = key; }
    }
    nearest
}
