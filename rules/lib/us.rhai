// What the US rules share: reading `admin` and the forms.

// The `application` elements of a sequence. There are none under DTD 2.01, or if it cannot be read.
fn applications(sequence) {
    if sequence?.region != "us" { return []; }
    sequence.envelope?.select("application-set/application") ?? []
}

// What an `application` element states. An absent value is empty.
fn facts(application) {
    let number = application.first("application-information/application-number");
    let id = application.first("submission-information/submission-id");
    let sequence = application.first("submission-information/sequence-number");
    #{
        element: application,
        number: number?.text ?? "", number_at: number ?? application,
        application_type: number?.attribute("application-type") ?? "",
        id: id?.text ?? "", id_at: id ?? application,
        submission_type: id?.attribute("submission-type") ?? "",
        sequence: sequence?.text ?? "", sequence_at: sequence ?? application,
        sub_type: sequence?.attribute("submission-sub-type") ?? "",
        has_files: application.attribute("application-containing-files") == "true",
    }
}

// The facts of the application that holds a sequence's files, or nothing.
fn lead(sequence) {
    let first = ();
    for application in applications(sequence) {
        let stated = facts(application);
        if stated.has_files { return stated; }
        first = first ?? stated;
    }
    first
}

// The leaves of a sequence that submit a form, in `admin` or under 1.1.
fn forms(sequence) {
    (sequence.regional?.leaves ?? []).filter(|leaf| leaf.heading?.name == "form" && leaf.operation != "delete")
}

fn form_type(leaf) {
    leaf.heading.attribute("form-type") ?? ""
}

// A code with its meaning, as a message shows it.
fn shown(code, list) {
    if code in list { `${code} (${list[code]})` } else { code }
}

// Whether a form's leaf names a PDF that has fields to fill in.
fn is_fillable(leaf) {
    (leaf.file?.pdf?.field_count ?? 0) > 0 || leaf.file?.pdf?.xfa == true
}

// Whether what was typed into a form is this application number, apart from its prefix and leading zeros.
fn is_same_number(typed, number) {
    typed.replaced("^[^1-9]*|[^0-9]", "") == number.replaced("^0*", "")
}

// Whether a text is a real date, written YYYYMMDD.
fn is_compact_date(text) {
    text.matches("^[0-9]{8}$") && text.replaced("(....)(..)(..)", "$1-$2-$3").is_date()
}
