//! Search algorithms over any genome, as ask and tell. They know no game.

pub mod atlas;
mod constrained;
#[cfg(feature = "arcade")]
pub mod elitist;
#[cfg(feature = "arcade")]
pub mod genetic;
#[cfg(feature = "arcade")]
pub mod lineages;
mod novelty;
#[cfg(feature = "arcade")]
pub mod nsga2;
#[cfg(feature = "arcade")]
pub mod ranking;
mod selection;
#[cfg(test)]
mod tests;

pub use constrained::{Algorithm, ConstrainedNovelty, Parameters};
pub use novelty::diversity;
pub use selection::{below, best_first};

/// A generator whose sequence is the same on every platform.
pub type Random = rand::rngs::Xoshiro256PlusPlus;

/// What a search needs to know about its genomes.
pub trait Space: Sync {
    type Genome: Clone;
    /// A genome in the form in which distances are quick to take.
    type Place: Clone + Sync;

    fn place(&self, genome: &Self::Genome) -> Self::Place;
    fn distance(&self, a: &Self::Place, b: &Self::Place) -> f64;
    /// Mixes two copies of parents into two children.
    fn cross(&self, pair: &mut [Self::Genome; 2], random: &mut Random);
    fn mutate(&self, genome: &mut Self::Genome, random: &mut Random);
}
