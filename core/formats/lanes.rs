//! The MD5 of several streams at once, one in each SIMD lane.
//!
//! One MD5 cannot be split, so a core is fast only when it works on many. A lane takes the next stream
//! as soon as its own has ended, which keeps the lanes full whatever the sizes.

use std::io::Read;
use std::ops::Range;

use md5_many::{Md5Many, Md5State};

use super::digest::{Algorithm, Digested, fill};

/// What a lane reads at a time. The buffers of all lanes stay in a core's cache.
const CHUNK: usize = 32 << 10;
const BLOCK: usize = 64;
/// So few streams are hashed faster one after the other.
const FEW: usize = 3;

/// How many streams this processor hashes at once: two vectors, so that neither waits for its last result.
pub fn width() -> usize {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let has_simd = is_x86_feature_detected!("sse4.2");
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let has_simd = cfg!(target_arch = "aarch64");
    if has_simd { 2 * Md5Many::new().lanes() } else { 1 }
}

#[derive(Default)]
struct Lane {
    buffer: Vec<u8>,
    /// The part of the buffer that waits to be hashed.
    waiting: Range<usize>,
    has_ended: bool,
    total: u64,
}

impl Lane {
    /// Makes sure that a whole block waits, or else gives the result.
    fn top_up(&mut self, stream: &mut impl Read, state: &mut Md5State) -> Option<Digested> {
        if self.waiting.is_empty() && !self.has_ended {
            self.buffer.resize(CHUNK, 0);
            match fill(stream, &mut self.buffer) {
                Ok(length) => (self.waiting, self.has_ended) = (0..length, length < CHUNK),
                Err(error) => return Some(Err(error)),
            }
            self.total += self.waiting.len() as u64;
        }
        (self.waiting.len() < BLOCK).then(|| {
            state.update(&self.buffer[self.waiting.clone()]);
            Ok((hex::encode(state.finalize()), self.total))
        })
    }
}

/// Hashes as many whole blocks as every lane has.
fn step(engine: Md5Many, lanes: &mut [Lane], states: &mut Vec<Md5State>) {
    let length = lanes.iter().map(|lane| lane.waiting.len() / BLOCK * BLOCK).min().unwrap_or(0);
    let mut inputs: Vec<&[u8]> = lanes.iter().map(|lane| &lane.buffer[lane.waiting.start..][..length]).collect();
    if lanes.len() <= FEW {
        states.iter_mut().zip(inputs).for_each(|(state, input)| state.update(input));
    } else {
        // Only full vectors of equal lengths take the library's fast path, so idle lanes get work to throw away.
        let padded = lanes.len().next_multiple_of(engine.lanes());
        inputs.resize(padded, inputs[0]);
        states.resize(padded, Md5State::new());
        engine.update_many(states, &inputs);
        states.truncate(lanes.len());
    }
    lanes.iter_mut().for_each(|lane| lane.waiting.start += length);
}

/// Hashes the streams that `next` gives, `width` at a time, and hands each to `done` with its MD5.
///
/// `next` sees the streams that are under way, and may give `None` to wait for those. With none under
/// way, `None` is the end.
pub fn md5_each<S: Read>(width: usize, mut next: impl FnMut(&[S]) -> Option<S>, mut done: impl FnMut(S, Digested)) {
    if width < 2 {
        while let Some(mut stream) = next(&[]) {
            let digested = Algorithm::Md5.of_stream(&mut stream, u64::MAX);
            done(stream, digested);
        }
        return;
    }
    let engine = Md5Many::new();
    let (mut streams, mut lanes, mut states) = (Vec::new(), Vec::<Lane>::new(), Vec::new());
    let mut spare_buffers = Vec::new();
    loop {
        let mut ready = 0;
        while ready < width {
            if ready == streams.len() {
                let Some(stream) = next(&streams) else { break };
                streams.push(stream);
                states.push(Md5State::new());
                lanes.push(Lane { buffer: spare_buffers.pop().unwrap_or_default(), ..Lane::default() });
            }
            match lanes[ready].top_up(&mut streams[ready], &mut states[ready]) {
                None => ready += 1,
                Some(digested) => {
                    states.swap_remove(ready);
                    spare_buffers.push(lanes.swap_remove(ready).buffer);
                    done(streams.swap_remove(ready), digested);
                }
            }
        }
        if streams.is_empty() {
            return;
        }
        step(engine, &mut lanes, &mut states);
    }
}

#[cfg(test)]
mod tests {
    use std::io;

    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    /// Gives its bytes a few at a time, as a network drive may.
    struct Trickle<'a> {
        whole: &'a [u8],
        rest: &'a [u8],
        step: usize,
    }

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            let length = buffer.len().min(self.step);
            self.rest.read(&mut buffer[..length])
        }
    }

    proptest! {
        #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(1321), failure_persistence: None, ..Config::default() })]

        #[test]
        fn lanes_agree_with_the_portable_md5(
            sizes in prop::collection::vec(prop_oneof![0..200usize, CHUNK - 70..CHUNK + 70, 0..4 * CHUNK], 0..40),
            width in 1..=32usize,
            step in 500..2 * CHUNK,
        ) {
            let bytes: Vec<u8> = (0..4 * CHUNK as u32 + 40).map(|at| (at.wrapping_mul(2_654_435_761) >> 24) as u8).collect();
            let mut waiting = sizes.iter().enumerate().map(|(start, size)| &bytes[start..start + size]);
            let mut count = 0;
            md5_each(width, |_| waiting.next().map(|whole| Trickle { whole, rest: whole, step }), |stream, digested| {
                assert_eq!(digested.unwrap(), (Algorithm::Md5.of(stream.whole), stream.whole.len() as u64));
                count += 1;
            });
            prop_assert_eq!(count, sizes.len());
        }
    }

    #[test]
    fn a_long_stream_leaves_no_other_lane_idle() {
        let mut sizes = [50, 1, 1, 1, 1, 1, 1, 1, 1, 1].map(|chunks| chunks * CHUNK as u64 + 1).into_iter();
        let mut ended = Vec::new();
        md5_each(
            2,
            |_| sizes.next().map(|size| io::repeat(7).take(size)),
            |_, digested| ended.push(digested.unwrap().1),
        );
        assert_eq!(ended.last(), Some(&(50 * CHUNK as u64 + 1)));
    }
}
