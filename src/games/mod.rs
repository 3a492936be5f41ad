//! The games: each has its content, rules, computer players and measures.

#[cfg(feature = "arcade")]
pub mod board;
#[cfg(feature = "arcade")]
pub mod chase;
#[cfg(feature = "arcade")]
mod digits;
#[cfg(feature = "arcade")]
pub mod genre;
pub mod math;
#[cfg(feature = "arcade")]
pub mod rulesets;
pub mod sol;
pub mod tape;
#[cfg(feature = "arcade")]
pub mod vgdl;
#[cfg(feature = "arcade")]
pub mod waves;

/// Asked often by every thread of long work, which returns soon after a no. Time stays with the caller.
pub type KeepGoing<'a> = &'a (dyn Fn() -> bool + Sync);

/// Seconds since any fixed moment, for the benchmarks.
pub type Clock<'a> = &'a dyn Fn() -> f64;

/// 64-bit FNV-1a. The standard library's hash may change between releases.
fn stable_hash(bytes: impl Iterator<Item = u8>) -> u64 {
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// The places of the ones, from the lowest.
fn bits(mut word: u64) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros() as u8)?;
        word &= word - 1;
        Some(place)
    })
}
