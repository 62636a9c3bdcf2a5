// What several of Japan's rules need to know.

// Whether a file is a Study Tagging File, by its name or by its root element.
fn is_stf(file) {
    if file.extension != "xml" || file.backbone != () { return false; }
    file.name.matches("(?i)^stf[-_.]") || file.xml?.qualified_name == "ectd:study"
}

// The extension of the file that a leaf means, also where that file is absent.
fn extension(leaf) {
    leaf.file?.extension ?? leaf.meant_file?.extension ?? leaf.href.trimmed().to_lower().replaced("^.*\\.", "")
}

// Whether the folder of a leaf's file holds a PDF, in its own sequence or an earlier one.
fn has_pdf_beside(leaf) {
    let path = leaf.file.folder.path_in_sequence;
    let sequence = leaf.sequence;
    while sequence != () {
        for file in sequence.folder_at(path)?.files ?? [] {
            if file.extension == "pdf" { return true; }
        }
        sequence = sequence.previous;
    }
    false
}

// The properties with a name, at any depth below an element.
fn properties(element, name) {
    element.descendants("property").filter(|property| property.attribute("name") == name)
}

// The property that holds a sequence's eCTD receipt number, if it has a value.
fn receipt_number(sequence) {
    if sequence.envelope == () { return; }
    properties(sequence.envelope, "submission-number").find(|property| !property.text.is_blank())
}

// Whether a block of Module 1 has lost a document without deleting it.
fn has_lost_entries(sequence, block) {
    sequence.dropped.some(|leaf| leaf.heading?.name == block)
}
