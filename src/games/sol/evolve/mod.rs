//! Constrained novelty search for characters, after Skjærseth and Vinje (2020), and the search
//! that balances a single character.

mod balance;
mod distance;
mod run;
mod settings;
#[cfg(test)]
mod tests;
mod variation;

pub use balance::balance;
pub use distance::{Place, most_diverse};
pub use run::{Generation, GenerationStats, Log, Member, NoveltyRun};
pub use settings::{Init, LIMITS, Limit, NoveltyConfig, NoveltySettings};
pub use variation::{diversity_of, random_character};
