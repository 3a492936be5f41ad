//! Things that travel in a link's fragment, so that sharing needs no server.

mod envelope;
mod link;
#[cfg(test)]
mod tests;

pub use link::Shared;
