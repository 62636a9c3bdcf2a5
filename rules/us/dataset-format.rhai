//! ---
//! title:
//!   en: A dataset is a whole SAS XPORT version 5 file
//!   ja: データセットが完全な SAS XPORT バージョン5 である
//! each: file
//! formats: [3.2.2]
//! where: { extension: xpt, dataset.problem: { not: null } }
//! severity: warning
//! sources: [us-xport]
//! supersedes: [ich/file-type]
//! message:
//!   en: the file is no SAS XPORT dataset, or its headers are damaged
//!   ja: SAS XPORT 形式でないか、ヘッダが壊れています
//! help:
//!   en: Write it again with the XPORT engine, version 5.
//!   ja: XPORT エンジン（バージョン5）で出力し直してください。
//! variants:
//!   version-8:
//!     message:
//!       en: the dataset is SAS XPORT version 8, not version 5
//!       ja: データセットが SAS XPORT のバージョン5ではなく、バージョン8です
//!   cport:
//!     message:
//!       en: the dataset is a SAS CPORT file, not SAS XPORT version 5
//!       ja: データセットが SAS XPORT バージョン5ではなく、SAS CPORT 形式です
//!   truncated:
//!     message:
//!       en: the SAS XPORT dataset is truncated after {size} bytes
//!       ja: SAS XPORT データセットが {size} バイトで途切れています
//!     help:
//!       en: Copy it again, in binary mode.
//!       ja: バイナリモードでコピーし直してください。
//! ---
//! FDA's tools read only this format. Only the headers and the length are looked at, so a large dataset
//! costs nothing.

let problem = file.dataset.problem;
report(file, if problem in ["version-8", "cport", "truncated"] { problem } else { "message" }, #{ size: file.size });
