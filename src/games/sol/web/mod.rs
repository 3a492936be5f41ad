//! Sol's functions for the page, in the WebAssembly module that the page loads first.
//!
//! A character crosses into Rust as its link's code, so one reader checks them all.

mod arena;
mod atlas;
mod balanced;
mod catalogue;
mod characters;
#[cfg(feature = "web-jobs")]
mod jobs;
mod links;
mod stages;
