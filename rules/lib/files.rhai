// What the rules on files and folders share.

// Whether a sequence folder has neither folders nor a backbone. That is one fault, not one for each file.
fn is_void(sequence) {
    sequence.folder.folders.is_empty() && sequence.backbones.is_empty()
}

// The files in a folder and in all folders below it. The folder may be absent.
fn below(folder) {
    if folder == () { return []; }
    folder.files_below
}

// The folder at a path below the sequence, or else the nearest one above it that exists.
fn nearest_folder(sequence, path) {
    while path != "" {
        let folder = sequence.folder_at(path);
        if folder != () { return folder; }
        path = path.replaced("/?[^/]*$", "");
    }
    sequence.folder
}

// The folder in which a backbone belongs, from below the sequence folder.
fn home(backbone) {
    if backbone.kind == "index" { "" }
    else if backbone.region == () { backbone.file.folder.path_in_sequence }
    else { "m1/" + backbone.region }
}

// Where a regional backbone belongs, with its name. `names` holds the names by region.
fn regional_path(backbone, names) {
    home(backbone) + "/" + (names.get(backbone.region ?? "") ?? backbone.file.name)
}

// Whether a leaf means this file but names another path, so that its name is about to be corrected.
fn is_nearly_named(file) {
    !file.referenced && !file.meant_by.is_empty()
}

// Whether it is worth two more reads to ask if the file's line ends were converted.
fn may_be_converted(file) {
    file != () && (file.size < 1000000 || file.mixed_line_ends != true)
}

// `CRLF` or `LF`, if converting the file to those line ends gives one of the checksums.
fn matching_line_ends(file, checksums) {
    if !may_be_converted(file) { return; }
    if file.md5_with_crlf in checksums { "CRLF" } else if file.md5_with_lf in checksums { "LF" }
}

// The characters of a text that match a pattern, quoted so that a space shows.
fn quoted_matches(text, pattern) {
    text.find_all(pattern).distinct().map(|found| `"${found}"`)
}
