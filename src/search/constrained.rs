//! Constrained novelty search with a feasible and an infeasible population (Liapis, Yannakakis
//! and Togelius), as Skjærseth and Vinje (2020) apply it.

use serde::{Deserialize, Serialize};

use super::novelty::novelties;
use super::selection::{best_first, draw_parents};
use super::{Random, Space};

/// What infeasible genomes are bred for. Feasible ones are always bred for novelty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Algorithm {
    /// The infeasible are bred to meet more criteria
    Fins,
    /// The infeasible are bred for novelty too
    Fi2ns,
}

/// A search's settings. Start from the default, which is as published, and set what differs.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Parameters {
    /// What infeasible genomes are bred for.
    pub algorithm: Algorithm,
    /// Novelty is the mean distance to this many nearest genomes. 0 counts as 1.
    pub neighbours: usize,
    /// How many of a generation's most novel join the archive.
    pub archived: usize,
    /// Whether a feasible minority of two or more breeds half of the next generation.
    pub offspring_boost: bool,
}

impl Default for Parameters {
    fn default() -> Self {
        Self { algorithm: Algorithm::Fins, neighbours: 15, archived: 5, offspring_boost: true }
    }
}

/// Finds genomes that are feasible and unlike each other. It is a function of its arguments and of
/// the scores that it is told, on any platform and number of threads.
pub struct ConstrainedNovelty<S: Space> {
    space: S,
    parameters: Parameters,
    random: Random,
    population: Vec<S::Genome>,
    feasible_archive: Vec<S::Place>,
    infeasible_archive: Vec<S::Place>,
}

impl<S: Space> ConstrainedNovelty<S> {
    /// Starts from the `first` generation, whose size every later one keeps.
    pub fn new(space: S, parameters: Parameters, first: Vec<S::Genome>, random: Random) -> Self {
        let (feasible_archive, infeasible_archive) = (Vec::new(), Vec::new());
        Self { space, parameters, random, population: first, feasible_archive, infeasible_archive }
    }

    /// The space that it was given.
    pub fn space(&self) -> &S {
        &self.space
    }

    /// The genomes to measure next.
    pub fn ask(&self) -> &[S::Genome] {
        &self.population
    }

    /// Takes each asked genome's feasibility score, from 0 to 1 for feasible, and breeds the next
    /// generation: first the feasible genomes' offspring, then the others', each led by its elite.
    ///
    /// A score over 1 counts as 1, and one that is under 0 or not a number as 0.
    ///
    /// # Panics
    ///
    /// If there is not one score for each asked genome.
    pub fn tell(&mut self, scores: &[f64]) {
        assert_eq!(scores.len(), self.population.len(), "one score for each asked genome");
        let Parameters { algorithm, neighbours, archived, offspring_boost } = self.parameters;
        let parents = std::mem::take(&mut self.population);
        let (mut feasible, mut infeasible, mut infeasible_scores) = (vec![], vec![], vec![]);
        for (genome, &score) in parents.iter().zip(scores) {
            if score >= 1.0 {
                feasible.push(genome);
            } else {
                infeasible.push(genome);
                infeasible_scores.push(score.max(0.0));
            }
        }

        let novelties_of = |archive: &mut Vec<S::Place>, members: &[&S::Genome]| {
            novelties(&self.space, archive, members, neighbours.max(1), archived)
        };
        let feasible_fitness = novelties_of(&mut self.feasible_archive, &feasible);
        let infeasible_fitness = match algorithm {
            Algorithm::Fins => infeasible_scores,
            Algorithm::Fi2ns => novelties_of(&mut self.infeasible_archive, &infeasible),
        };

        let boosted = offspring_boost && (2..infeasible.len()).contains(&feasible.len());
        let feasible_share = if boosted { parents.len() / 2 } else { feasible.len() };
        self.breed(&feasible, &feasible_fitness, feasible_share);
        self.breed(&infeasible, &infeasible_fitness, parents.len() - feasible_share);
    }

    fn breed(&mut self, parents: &[&S::Genome], fitnesses: &[f64], count: usize) {
        let Some(&elite) = best_first(fitnesses).first() else { return };
        let full = self.population.len() + count;
        self.population.push(parents[elite].clone());
        while self.population.len() < full {
            let pair = draw_parents(fitnesses, &mut self.random);
            let mut children = pair.map(|index| parents[index].clone());
            self.space.cross(&mut children, &mut self.random);
            for child in &mut children {
                self.space.mutate(child, &mut self.random);
            }
            self.population.extend(children);
        }
        self.population.truncate(full);
    }
}
