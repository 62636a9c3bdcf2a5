//! ---
//! title: { en: "The checksum-type of a delete leaf follows the region", ja: "削除リーフの checksum-type が地域の規定どおりである" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: delete }
//! severity: error
//! sources: [qa-49]
//! params: { checksum_type: "" }
//! message:
//!   en: this delete leaf has checksum-type="{found}", where the region expects "{expected}"
//!   ja: 削除リーフの checksum-type は "{expected}" とする規定ですが、"{found}" になっています
//! help:
//!   en: Change the attribute to checksum-type="{expected}".
//!   ja: 属性を checksum-type="{expected}" に修正してください。
//! ---
//! The DTD requires the attribute even where no file is hashed, and the regions fill it differently:
//! Japan with "md5", the others with nothing.

if leaf.attribute("checksum-type") == () { return; }
if leaf.checksum_type.to_lower() != params.checksum_type {
    report(leaf.at("checksum-type"), #{ found: leaf.checksum_type, expected: params.checksum_type });
}
