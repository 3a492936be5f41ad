//! Arithmetic that rounds alike in every game's rules, plain or in lanes.
//!
//! Only + − × ÷ √, comparisons and bit operations appear: these give the same bits on every
//! processor and in WebAssembly, which fused multiply-add and a library's `ln` or `sin` do not.

mod bits;
mod normal;
mod number;
mod rng;
mod vec2;

pub use bits::bits;
pub use normal::normal_pair;
pub use number::{Real, Word, ramp};
pub use rng::PlayerRng;
pub use vec2::Vec2;
