//! Searching for characters: the search's side of Sol, and a run that ties the two together.

mod balance;
mod distance;
mod run;
mod settings;
#[cfg(test)]
mod tests;
mod variation;

pub use balance::Balance;
pub use distance::{diversity_of, most_diverse};
pub use run::{Generation, GenerationStats, Log, Member, NoveltyRun};
pub use settings::{Init, LIMITS, Limit, NoveltyConfig, NoveltySettings};
pub use variation::random_character;
