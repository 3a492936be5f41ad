//! Sol's functions for the page. The module that the page loads first has only what a match needs.
//! The module `jobs` has all of that and the rest, and the module `duel` has only `duel.rs`.
//!
//! A character crosses into Rust as its link's code, so one reader checks them all.

#[cfg(any(feature = "web-jobs", not(feature = "web-duel")))]
mod arena;
#[cfg(feature = "web-jobs")]
mod atlas;
#[cfg(feature = "web-jobs")]
mod balanced;
#[cfg(any(feature = "web-jobs", not(feature = "web-duel")))]
mod catalogue;
#[cfg(any(feature = "web-jobs", not(feature = "web-duel")))]
mod characters;
#[cfg(feature = "web-duel")]
mod duel;
#[cfg(feature = "web-jobs")]
mod gauntlet;
#[cfg(feature = "web-jobs")]
mod jobs;
#[cfg(any(feature = "web-jobs", not(feature = "web-duel")))]
mod links;
#[cfg(feature = "web-jobs")]
mod searches;
#[cfg(any(feature = "web-jobs", not(feature = "web-duel")))]
mod stages;
