//! Where the time of a check went.

use std::time::{Duration, Instant};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    /// Reading the profile and the backbones, which run side by side.
    Loading,
    Compiling,
    Files,
    Rules,
    Merging,
}

#[derive(Debug, Default)]
pub struct Timings {
    /// By the clock on the wall.
    pub phases: Vec<(Phase, Duration)>,
    pub rules: Vec<RuleTime>,
}

#[derive(Debug)]
pub struct RuleTime {
    pub rule: String,
    /// Summed over the threads.
    pub spent: Duration,
    pub nodes: usize,
}

impl Timings {
    pub fn time<T>(&mut self, phase: Phase, work: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = work();
        self.phases.push((phase, start.elapsed()));
        result
    }
}
