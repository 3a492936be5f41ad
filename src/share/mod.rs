//! Things that travel in a link's fragment, so that sharing needs no server.

#[cfg(feature = "arcade")]
mod arcade;
mod character;
mod checkpoint;
mod envelope;
#[cfg(all(feature = "arcade", any(test, fuzzing)))]
pub mod fuzzing;
mod link;
#[cfg(test)]
mod tests;

#[cfg(feature = "arcade")]
pub use arcade::Arcade;
pub use character::{name_or_code, read_character};
pub use checkpoint::{Checkpoint, MAX_CHECKPOINT_BYTES};
pub use envelope::{LinkError, MARKER, MAX_LINK_BYTES, is_link, saved_link, seal, unseal};
pub use link::Shared;
