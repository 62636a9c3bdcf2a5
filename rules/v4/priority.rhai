//! ---
//! title:
//!   en: Priority numbers are not repeated in a context group
//!   ja: 同じコンテキストグループ内で優先番号が重複していない
//! each: context
//! formats: ["4.0"]
//! where: { rival: { not: null } }
//! severity: warning
//! sources: [ig4-9.2.5]
//! message:
//!   en: the priority number {priority} is already that of {see}, in the same context group
//!   ja: 優先番号 {priority} は、同じコンテキストグループの {see} で既に使われています
//! help:
//!   en: Give it a number of its own, or the order of the two is left to the agency.
//!   ja: 別の番号を付けてください。重複すると表示順序が定まりません。
//! ---
//! The number of a context that is replaced or suspended may be used again.

report(context.element.parent.first("priorityNumber"), #{ priority: context.priority, see: context.rival });
