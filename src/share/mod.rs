//! Links. All that one holds travels in its address, so sharing needs no server.

mod envelope;
mod extended;
mod kind;
mod link;
#[cfg(test)]
mod tests;

pub use envelope::{
    LinkError, MARKER, MAX_CHECKPOINT_BYTES, MAX_LINK_BYTES, is_link, saved_link, seal, unseal,
};
pub use extended::Extended;
pub use kind::LinkKind;
pub use link::{Link, Payload};
