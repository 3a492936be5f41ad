//! Solarium evolves game content and lets people play it.
//!
//! The product is the `solarium` command and the page that it serves. The library offers:
//!
//! - [`atlas`], a search for the best genome of each kind when measurements are noisy;
//! - [`sol`], the simulator of the fighting game;
//! - constrained novelty search, below: describe your genomes as a [`Space`], and let
//!   [`ConstrainedNovelty`] ask while you measure and tell. `examples/snakes.rs` is a whole game.
//!
//! Depend on it with `default-features = false`, which leaves out the command and its page.
//!
//! ```
//! use solarium::rand::{RngExt, SeedableRng};
//! use solarium::{ConstrainedNovelty, Parameters, Random, Space, diversity};
//!
//! struct Line;
//!
//! impl Space for Line {
//!     type Genome = f64;
//!     type Place = f64;
//!
//!     fn place(&self, genome: &f64) -> f64 {
//!         *genome
//!     }
//!     fn distance(&self, a: &f64, b: &f64) -> f64 {
//!         (a - b).abs()
//!     }
//!     fn cross(&self, _: &mut [f64; 2], _: &mut Random) {}
//!     fn mutate(&self, genome: &mut f64, random: &mut Random) {
//!         *genome += random.random_range(-1.0..1.0);
//!     }
//! }
//!
//! // Numbers from 5 up are feasible, and the search starts with none.
//! let random = Random::seed_from_u64(1);
//! let mut search = ConstrainedNovelty::new(Line, Parameters::default(), vec![1.0; 40], random);
//! for _ in 0..100 {
//!     let scores: Vec<f64> = search.ask().iter().map(|x| x / 5.0).collect();
//!     search.tell(&scores);
//! }
//! let feasible = search.ask().iter().filter(|&&x| x >= 5.0);
//! assert!(diversity(&Line, feasible) > 1.0);
//! ```

// The command and the page each use part of the core; only a build with all can tell what is dead.
#![cfg_attr(
    not(all(
        feature = "app",
        feature = "python",
        feature = "web-arcade",
        feature = "web-duel",
        feature = "web-jobs",
        feature = "web-study"
    )),
    allow(dead_code, unused_imports)
)]
#![warn(missing_docs)]

#[cfg(feature = "app")]
mod cli;
#[cfg(feature = "duel")]
mod duel;
#[cfg(any(feature = "app", feature = "web-sol"))]
mod entropy;
mod game;
mod games;
mod math;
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
#[cfg(fuzzing)]
#[doc(hidden)]
pub use games::fuzzing::decode;
pub use games::sol::library as sol;
/// The version whose traits [`Random`] implements.
pub use rand;
pub use reading::ParseError;
pub use search::{Algorithm, ConstrainedNovelty, Parameters, Random, Space, atlas, diversity};
