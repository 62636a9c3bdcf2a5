//! Fuzzes the reader that the variable `PROBE` names.

#![no_main]

#[path = "../../../tests/hostile/probes.rs"]
mod probes;

use std::sync::LazyLock;

static PROBE: LazyLock<fn(&[u8])> = LazyLock::new(|| match std::env::var("PROBE").as_deref() {
    Ok("dtd") => probes::dtd,
    Ok("xport") => probes::xport,
    Ok("header") => probes::header,
    Ok("paths") => probes::paths,
    Ok("pdf") => {
        // The reader catches what its libraries panic over. A panic of its own is still a crash.
        let crash = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |info| {
            if info.location().is_some_and(|at| at.file().contains("core/formats") || at.file().contains("probes")) {
                crash(info);
            }
        }));
        probes::pdf
    }
    _ => panic!("set PROBE to dtd, xport, header, paths or pdf"),
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| PROBE(bytes));
