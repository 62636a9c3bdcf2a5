// What the rules on eCTD 4.0 share.

fn is_uuid(text) {
    text.matches("^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$")
}

fn is_oid(text) {
    text.matches("^[0-2](\\.(0|[1-9][0-9]*))+$")
}

// An attribute of the first element at a path, trimmed. It is empty where it is absent.
fn stated(element, path, attribute) {
    (element?.first(path)?.attribute(attribute) ?? "").trimmed()
}

// What a unit states of each regulatory activity that it belongs to. Only a grouped unit has several.
fn activities(sequence) {
    let found = [];
    for holder in sequence?.unit?.select("componentOf1") ?? [] {
        for application in holder.select("submission/componentOf/application") {
            found.push(#{
                holder: holder, submission: holder.first("submission"), application: application,
                sequence: stated(holder, "sequenceNumber", "value"),
                id: stated(holder, "submission/id/item", "root").to_lower(),
                unit_type: stated(holder.parent, "code", "code"),
                submission_type: stated(holder, "submission/code", "code"),
                application_type: stated(application, "code", "code"),
                number: stated(application, "id/item", "extension"),
            });
        }
    }
    found
}

// The contexts of a sequence that submit a form, each with the `code` of its type.
fn forms(sequence) {
    let found = [];
    for leaf in sequence.leaves_in("1.1") {
        let keyword = leaf.context.keywords.find(|keyword| keyword.attribute == "form-type");
        if keyword != () { found.push(#{ leaf: leaf, code: keyword.code, name: keyword.name, element: keyword.element }); }
    }
    found
}

// Whether a leaf was no longer active when a sequence began.
fn is_ended_before(leaf, sequence) {
    leaf.operation == "delete" || (leaf.ended_by?.sequence?.order ?? sequence.order) < sequence.order
}
