//! ---
//! title: { en: A later sequence stores only added or changed files, ja: 改訂時には追加又は変更したファイルだけを格納している }
//! each: file
//! formats: [3.2.2]
//! where: { module_number: [1, 2, 3, 4, 5], sequence.order: { not: 0 }, referenced: true, backbone: null }
//! severity: warning
//! sources: [jp-8.2-changed-only]
//! message:
//!   en: the file is identical to {see}, which was already submitted
//!   ja: このファイルは提出済みの {see} と同一です
//! help:
//!   en: Remove the copy, and let xlink:href point to the earlier file.
//!   ja: このファイルを削除し、xlink:href で提出済みのファイルを参照してください。
//! ---
//! An unchanged document is listed again, but its file is not sent again. Going back to a version
//! that had been replaced or deleted is a change, and is not reported. Nor is a PDF whose relative
//! links led to a file that has been replaced, and lead elsewhere from its new place.

let copy = file.previous_copy;
while copy != () && copy.sequence == file.sequence { copy = copy.previous_copy; }
if copy == () || file.size == 0 { return; }
let targets = file.pdf?.linked_files ?? [];
let is_left_behind = |old| old.leaves.len() > 0 && !old.current_in(file.sequence) && old !in targets;
if (copy.pdf?.linked_files ?? []).some(is_left_behind) { return; }
let previous = file.sequence.previous;
if copy.leaves.some(|leaf| leaf.state_in(previous) in ["current", "appended"]) {
    report(file, #{ see: copy });
}
