//! Hostile submissions get a quick, clear answer, and the rest of them is still checked.

#[cfg(target_os = "linux")]
mod capped;
#[cfg(target_os = "linux")]
mod files;
#[cfg(target_os = "linux")]
mod pdfs;
mod probes;
mod seeded;
#[cfg(target_os = "linux")]
mod xml;
