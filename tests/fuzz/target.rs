//! libFuzzer's way in. `node tests/fuzz/run.mjs` builds and runs it.

#![cfg_attr(fuzzing, no_main)]

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| solarium::decode(bytes));

// Whole numbers take as many bytes as they need, so changing bytes seldom makes a large one.
#[cfg(fuzzing)]
libfuzzer_sys::fuzz_mutator!(|bytes: &mut [u8], size: usize, most: usize, seed: u32| {
    use solarium::rand::{RngExt, SeedableRng};

    let mut random = solarium::Random::seed_from_u64(seed.into());
    let extra = [0, 1, 2, 4, 9, 18][random.random_range(0..6)];
    if size < 2 || size + extra > most.min(bytes.len()) || random.random() {
        return libfuzzer_sys::fuzzer_mutate(bytes, size, most);
    }
    let at = random.random_range(1..size);
    bytes.copy_within(at..size, at + extra);
    bytes[at..at + extra].fill(0xff);
    bytes[at + extra] = [0, 1, 3, 15][random.random_range(0..4)];
    size + extra
});

#[cfg(not(fuzzing))]
fn main() {
    eprintln!("Run `node tests/fuzz/run.mjs` instead.");
}
