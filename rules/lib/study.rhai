// What the rejection criteria for study data share: which studies they apply to, and when each began.

import "lib/us" as us;
import "lib/v4" as v4;

fn file_name(document) {
    document.leaf.path.replaced(".*/", "").to_lower()
}

// `kind`, the `cut_off` date and the `parameter` of the start date, or nothing if the criteria do not apply.
fn scope(study, params) {
    let center = params.center.to_upper();
    if center !in ["CDER", "CBER"] { throw "the parameter center must be CDER or CBER"; }
    let terms = params.terms;
    let kind = if study.section.within(terms.nonclinical.sections) { "nonclinical" }
        else if study.section.within(terms.clinical.sections) { "clinical" };
    let application = terms.applications.get((us::lead(study.sequence) ?? v4::activities(study.sequence).get(0))?.application_type ?? "");
    if kind == () || application == () || application == "ind" && !params.commercial_ind { return; }
    if center == "CBER" && kind == "nonclinical" && !params.cber_nonclinical { return; }
    let cut_off = terms[kind].cut_off[center].get(application);
    if cut_off != () { #{ kind: kind, cut_off: cut_off, parameter: terms[kind].parameter } }
}

// Whether a part of the study is unknown: unreadable, not supplied, or data that no STF names.
fn is_partial(study) {
    if !study.complete { return true; }
    let leaf = study.stf?.leaf;
    leaf?.sequence == study.sequence && (leaf.heading?.leaves ?? []).some(|other| other.href.matches("(?i)(\\.xpt|/define\\.xml)$") && other.tagged_by.is_empty())
}

// Where a fault of the whole study is shown.
fn place(study) {
    if study.sequence.format == "4.0" { study } else { study.stfs.find(|stf| stf.sequence.checked) ?? study }
}

// The study's trial summary: its `leaf`, the study `ids` in it, and the `row` of the start date.
fn summary(study, parameter) {
    let best = ();
    for document in study.documents {
        if file_name(document) != "ts.xpt" { continue; }
        let file = document.leaf.file;
        let found = #{ leaf: document.leaf, ids: [], row: (), opens: file?.dataset != () && file.dataset.problem == () };
        if found.opens {
            let ids = file.rows(1).map(|row| row.get("STUDYID")) + file.rows_where("TSPARMCD", "SPREFID").map(|row| row.get("TSVAL"));
            found.ids = ids.filter(|id| id != () && id != "").map(|id| `${id}`).distinct();
            found.row = file.rows_where("TSPARMCD", parameter).get(0);
        }
        if best == () || best.row == () || found.row != () && study.id in found.ids { best = found; }
    }
    best
}

// The date in a value such as 2016-11-28T08:00, or nothing if it is less than a whole date.
fn date(row) {
    let day = `${row?.get("TSVAL") ?? ""}`.trimmed().replaced("T.*", "");
    if day.is_date() { day }
}

// The start date, if it is after the cut-off, so that the study needs standardized data.
fn late_start(study, scope) {
    let day = date(summary(study, scope.parameter)?.row);
    if day != () && day > scope.cut_off { day }
}
