//! ---
//! title: { en: A later sequence stores only added or changed files, ja: 改訂時には追加又は変更したファイルだけを格納している }
//! each: file
//! where: { module_number: [1, 2, 3, 4, 5], sequence.order: { not: 0 }, referenced: true, backbone: null }
//! severity: warning
//! sources: [jp-8.2-changed-only]
//! message:
//!   en: the file is identical to {see}, which was already submitted
//!   ja: このファイルは提出済みの {see} と同一です
//! help:
//!   en: Remove the copy, and let xlink:href point to the earlier file. Keep it only if its links must now lead to files of this sequence.
//!   ja: このファイルを削除し、xlink:href で提出済みのファイルを参照してください。リンク先をこの提出のファイルに改めるための再提出であれば、そのままで差し支えありません。
//! ---
//! An unchanged document is listed again, but its file is not sent again. Going back to a version
//! that had been replaced or deleted is a change, and is not reported.

let copy = file.previous_copy;
while copy != () && copy.sequence == file.sequence { copy = copy.previous_copy; }
if copy == () || file.size == 0 { return; }
let previous = file.sequence.previous;
if copy.leaves.some(|leaf| leaf.state_in(previous) in ["current", "appended"]) {
    report(file, #{ see: copy });
}
