//! The games: each has its content, rules, computer players and measures.

pub mod math;
pub mod sol;
pub mod tape;
#[cfg(feature = "arcade")]
pub mod waves;

/// 64-bit FNV-1a. The standard library's hash may change between releases.
fn stable_hash(bytes: impl Iterator<Item = u8>) -> u64 {
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}
