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
pub mod preference;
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
    /// What is bred.
    type Genome: Clone;
    /// A genome in the form in which distances are quick to take. It may be the genome itself.
    type Place: Clone + Sync;

    /// Where a genome lies.
    fn place(&self, genome: &Self::Genome) -> Self::Place;
    /// How unlike two genomes are: a finite number, from 0 up.
    fn distance(&self, a: &Self::Place, b: &Self::Place) -> f64;
    /// Mixes two copies of parents into two children.
    fn cross(&self, pair: &mut [Self::Genome; 2], random: &mut Random);
    /// Changes a child a little.
    fn mutate(&self, genome: &mut Self::Genome, random: &mut Random);
}
