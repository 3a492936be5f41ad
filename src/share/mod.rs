//! Things that travel in a link's fragment, so that sharing needs no server.

mod envelope;
mod link;
#[cfg(test)]
mod tests;

pub use envelope::{MARKER, MAX_LINK_BYTES, is_link, saved_link};
pub use link::Shared;
