//! libFuzzer's way in. `node tests/fuzz/run.mjs` builds and runs it.

#![cfg_attr(fuzzing, no_main)]

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| solarium::decode(bytes));

#[cfg(not(fuzzing))]
fn main() {
    eprintln!("Run `node tests/fuzz/run.mjs` instead.");
}
