//! Readers for file formats. Nothing here knows about eCTD.

pub mod digest;
pub mod dtd;
pub mod lanes;
pub mod office;
pub mod pdf;
pub mod sniff;
pub mod violation;
pub mod xml;
pub mod xpt;
pub mod xsd;
