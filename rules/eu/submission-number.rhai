//! ---
//! title:
//!   en: The high-level number goes with grouping and worksharing
//!   ja: 上位の提出番号は grouping 又は worksharing の場合に記述する
//! each: element
//! formats: [3.2.2]
//! where: { name: envelope, backbone.region: eu }
//! severity: warning
//! params: { modes: [grouping, worksharing], exempt_types: [psusa] }
//! message:
//!   en: the mode is {mode}, but the submission has no high-level number
//!   ja: mode が {mode} ですが、submission に上位の番号がありません
//! help:
//!   en: Give it in a number element directly under submission.
//!   ja: submission 直下の number 要素に記述してください。
//! variants:
//!   surplus:
//!     message:
//!       en: the submission has the high-level number "{found}", but its mode is neither grouping nor worksharing
//!       ja: submission に上位の番号 "{found}" がありますが、mode が grouping でも worksharing でもありません
//!     help:
//!       en: Remove the number, or set the mode. The procedure number belongs under procedure-tracking.
//!       ja: 番号を削除するか mode を設定してください。手続番号は procedure-tracking の下に記述します。
//! when:
//!   - { variant: message, sources: [eu-14.BP4] }
//!   - { variant: surplus, sources: [eu-14.BP5] }
//! ---
//! This number ties together the sequences that several products send for one shared variation.

import "lib/eu" as eu;

let mode = eu::value(element, "submission", "mode");
let number = element.first("submission/number");
let has_number = (number?.text ?? "") != "";
if mode !in params.modes {
    not_applicable(element, "message");
    if has_number { report(number, "surplus", #{ found: number.text }); }
} else if eu::value(element, "submission", "type") in params.exempt_types {
    not_applicable(element);
} else {
    not_applicable(element, "surplus");
    if !has_number { report(element.first("submission"), #{ mode: mode }); }
}
