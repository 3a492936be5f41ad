//! Sol's functions for the page. The module that the page loads first has only what a match needs.
//! The module `jobs` has all of that and the rest.
//!
//! A character crosses into Rust as its link's code, so one reader checks them all.

mod arena;
#[cfg(feature = "web-jobs")]
mod atlas;
#[cfg(feature = "web-jobs")]
mod balanced;
mod catalogue;
mod characters;
#[cfg(feature = "web-jobs")]
mod gauntlet;
#[cfg(feature = "web-jobs")]
mod jobs;
mod links;
#[cfg(feature = "web-jobs")]
mod searches;
mod stages;
