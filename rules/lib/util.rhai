// Compares a folder of util with the files that ICH and the regions publish.

import "lib/files" as files;

// The versions that a backbone may be built on. If it cannot be read, that is any, newest first.
fn versions(backbone, published) {
    if backbone?.well_formed != true {
        let all = published.keys();
        all.reverse();
        return all;
    }
    [backbone.root.attribute("dtd-version") ?? "", backbone.version].distinct().filter(|version| version in published)
}

// The file that takes the place of an absent one: it has that name, or lies in util with that content.
fn substitute(sequence, name, checksums, wanted) {
    let named = sequence.files_named(name).find(|file| !file.path_in_sequence.matches("^m[1-5]/(.*/)?util/"));
    named ?? files::below(sequence.folder_at("util")).find(|file| file.name !in wanted && file.md5 in checksums)
}

// What is wrong with one published file, as `at`, `variant` and `values`, or nothing.
fn fault(sequence, folder, name, wanted) {
    let checksums = wanted[name];
    let values = #{ name: name, folder: folder, expected: checksums.joined(" / ") };
    let file = sequence.file_at(`${folder}/${name}`);
    if file == () {
        let nearest = files::nearest_folder(sequence, folder);
        if nearest.error != () { return #{ at: nearest, variant: "unreadable", values: values }; }
        let other = substitute(sequence, name, checksums, wanted);
        if other == () { return #{ at: nearest, variant: "missing", values: values }; }
        values.found = other.name;
        return #{ at: other, variant: if other.name == name { "place" } else { "name" }, values: values };
    }
    if file.md5 == () { return #{ at: file, variant: "unreadable", values: values }; }
    if file.md5 in checksums { return; }
    values.found = file.md5;
    values.line_ends = files::matching_line_ends(file, checksums);
    #{ at: file, variant: if values.line_ends == () { "message" } else { "line-ends" }, values: values }
}

// The faults in `util/KIND` for one publisher's files, or nothing if the version is unknown.
// Where the backbone and its DTD disagree on the version, the one with fewer faults counts, or else the stated one.
fn faults(sequence, backbone, publisher, kind, table) {
    let published = table.get(publisher) ?? #{};
    let fewest = ();
    for version in versions(backbone, published) {
        let wanted = published[version][kind];
        let found = [];
        for name in wanted.keys() {
            let fault = fault(sequence, "util/" + kind, name, wanted);
            if fault == () { continue; }
            fault.values += #{ publisher: publisher.to_upper(), version: version };
            found.push(fault);
        }
        if fewest == () || found.len() < fewest.len() { fewest = found; }
    }
    fewest
}
