//! The fuzzer's probes on sound files with seeded damage.

use ectd_rules::internal::source::assets::Assets;
use ectd_rules::internal::testkit::fixture::Fixture;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::probes;

/// Overwrites, inserts, removes and repeats at a few places.
fn survives_damage(sound: &[u8], probe: fn(&[u8])) {
    let config = Config { cases: 400, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() };
    let changes = prop::collection::vec((any::<Index>(), any::<Index>(), any::<u8>(), 0..4), 1..6);
    let outcome = TestRunner::new(config).run(&changes, |changes| {
        let mut bytes = sound.to_vec();
        for (at, from, byte, kind) in changes {
            let (at, from) = (at.index(bytes.len()), from.index(sound.len()));
            match kind {
                0 => bytes[at] = byte,
                1 => bytes.insert(at, sound[from]),
                2 => drop(bytes.remove(at)),
                _ => drop(bytes.splice(at..at, sound[from..].iter().copied().take(byte.into()))),
            }
        }
        probe(&bytes);
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn damaged_files_crash_no_reader() {
    let file = |base: &str, path: &str| Fixture::build(base, None, &[], &[]).unwrap().tree.files.remove(path).unwrap();
    let grammar = ["0000/util/dtd/eu-regional.dtd", "0000/util/dtd/eu-envelope.mod", "0000/m1/eu/eu-regional.xml"];
    survives_damage(&grammar.map(|path| file("eu", path)).join(&0), probes::dtd);
    survives_damage(&file("us", "0001/m4/datasets/tox-01/send/ts.xpt"), probes::xport);
    survives_damage(&Assets::Rules.bytes("ich/delete-checksum.rhai").unwrap(), probes::header);
    survives_damage(b"0001/m1/jp\n../../../0000/./m1//a.pdf", probes::paths);
    survives_damage(&file("jp", "0000/m2/25-clin-over/clinical-overview.pdf"), probes::pdf);
}
