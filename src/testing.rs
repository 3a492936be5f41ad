//! Helpers that the unit tests of all modules share.

use std::path::PathBuf;

use proptest::test_runner::{Config, RngSeed};

/// Property tests run the same cases every time, unless `PROPTEST_RNG_SEED` asks for others.
pub fn cases(cases: u32) -> Config {
    let config = Config::default();
    let rng_seed =
        if config.rng_seed == RngSeed::Random { RngSeed::Fixed(0) } else { config.rng_seed };
    Config { cases, rng_seed, failure_persistence: None, ..config }
}

/// The files of a folder of the reference data, in order. Tests that call this are `#[ignore]`d;
/// the test command includes them when `SOLARIUM_REFERENCE` is set.
pub fn reference_files(folder: &str) -> Vec<PathBuf> {
    let root = std::env::var_os("SOLARIUM_REFERENCE").expect("SOLARIUM_REFERENCE is not set");
    let entries = std::fs::read_dir(PathBuf::from(root).join(folder)).unwrap();
    let mut files: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    files.sort();
    files
}
