//! ---
//! title: { en: "A delete leaf has the checksum type that its region expects", ja: "削除リーフの checksum-type が地域の規定どおりである" }
//! each: leaf
//! where: { operation: delete }
//! severity: error
//! sources: [qa-49]
//! params: { checksum_type: "" }
//! message:
//!   en: checksum-type is "{found}", but a delete leaf needs "{expected}"
//!   ja: checksum-type が "{found}" です。削除リーフでは "{expected}" とします
//! help:
//!   en: Write checksum-type="{expected}".
//!   ja: checksum-type="{expected}" と記述してください。
//! ---
//! A delete leaf names no file, so there is nothing to hash. Japan still wants the algorithm named; the
//! other regions want the attribute empty.

if leaf.attribute("checksum-type") == () { return; }
if leaf.checksum_type.to_lower() != params.checksum_type {
    report(leaf.at("checksum-type"), #{ found: leaf.checksum_type, expected: params.checksum_type });
}
