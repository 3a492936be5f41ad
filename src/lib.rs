//! Solarium evolves game content and lets people play it.
//!
//! The product is the `solarium` command and the page that it serves. The library offers nothing
//! else, because whatever is public has to keep working. `docs/architecture.md` is the map.

// The command and the page each use part of the core; only a build with all can tell what is dead.
#![cfg_attr(
    not(all(feature = "app", feature = "web-arcade", feature = "web-sol", feature = "web-study")),
    allow(dead_code, unused_imports)
)]

#[cfg(feature = "app")]
mod cli;
#[cfg(any(feature = "app", feature = "web-sol"))]
mod entropy;
mod games;
mod reading;
mod search;
#[cfg(feature = "app")]
mod server;
mod share;
#[cfg(feature = "study")]
mod study;
#[cfg(test)]
mod testing;
#[cfg(feature = "web")]
mod web;

#[cfg(feature = "app")]
#[doc(hidden)]
pub use cli::main;
