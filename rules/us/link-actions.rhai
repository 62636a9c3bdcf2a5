//! ---
//! title:
//!   en: A link or bookmark has one action
//!   ja: リンクとしおりのアクションは1つである
//! each: link
//! where: { action_count: { above: 1 }, chained: false }
//! severity: warning
//! sources: [us-pdf]
//! group: true
//! message:
//!   en: a link or bookmark has {actions} actions
//!   ja: リンク又はしおりに {actions} 個のアクションがあります
//! help:
//!   en: Keep only the action that goes to the target.
//!   ja: 移動先を指定するアクションだけを残してください。
//! when:
//!   - { where: { kind: bookmark }, sources: [US-eCTD4-541] }
//!   - { where: { kind: { not: bookmark } }, sources: [US-eCTD4-549] }
//! ---
//! FDA's viewer may follow only the first.

report(link, #{ actions: link.action_count });
