//! ---
//! title:
//!   en: The report says which region's own rules were not applied
//!   ja: 適用していない地域のルールを報告に明示する
//! each: sequence
//! formats: ["4.0"]
//! severity: error
//! sources: [ig4-12]
//! params: { region: "", covered: [] }
//! message:
//!   en: the message is of the region {found}, but the profile is for {region}
//!   ja: メッセージの地域は {found} ですが、プロファイルの地域は {region} です
//! help:
//!   en: Choose the profile of the region that the unit is for.
//!   ja: 提出先の地域のプロファイルを指定してください。
//! variants:
//!   jp:
//!     message:
//!       en: Japan's own check items and code lists for eCTD 4.0 were not available, so only ICH's rules were applied; run PMDA's validation tool too
//!       ja: 日本固有の eCTD 4.0 のチェック項目とコードリストは入手できていないため、ICHのルールだけを適用しました。PMDAの検証ツールでも確認してください
//!   eu:
//!     message:
//!       en: the EU's own criteria and code lists for eCTD 4.0 were not available, so only ICH's rules and four EU criteria were applied
//!       ja: EU固有の eCTD 4.0 の検証基準とコードリストは入手できていないため、ICHのルールとEUの基準4件だけを適用しました
//!   other:
//!     message:
//!       en: this profile has only ICH's rules for eCTD 4.0, and none of the region's own
//!       ja: このプロファイルの eCTD 4.0 のルールはICHのものだけで、地域固有のルールを含みません
//! when:
//!   - { variant: message, severity: warning }
//! ---
//! Each region adds its own rules to ICH's. Where this tool does not have them, a clean report must not
//! look like a full pass.

let region = params.region;
if region != "" && (sequence.region ?? region) != region { report(sequence.index, #{ found: sequence.region }); }
if region !in params.covered { not_checked(sequence.application, if region in ["jp", "eu"] { region } else { "other" }); }
