//! MAP-Elites (Mouret and Clune, 2015) for noisy, constrained problems, as ask and tell.
//!
//! The atlas divides genomes into cells by how they behave, and looks for a feasible one in each.
//! Each child is raced: sampled a little, and more only while it might yet take a cell. One that
//! survives is confirmed on fresh samples, which played no part in choosing it.
//!
//! Describe your genomes as a [`Problem`], and let an [`Atlas`] ask while you sample and tell.
//!
//! ```
//! use solarium::Random;
//! use solarium::atlas::{Atlas, Evaluation, Problem};
//! use solarium::rand::{RngExt, SeedableRng};
//!
//! /// A genome is a range and a power. It is feasible if it wins 40–60% of its games.
//! struct Weapons;
//!
//! fn wins([range, power]: [f64; 2], random: &mut Random) -> bool {
//!     random.random_bool((range + power) / 2.0)
//! }
//!
//! impl Problem for Weapons {
//!     type Genome = [f64; 2];
//!     /// The sum of the ranges that were seen, the wins, and the games.
//!     type Statistics = [f64; 3];
//!     const CELLS: usize = 5;
//!
//!     fn sample(&self, _: usize, random: &mut Random) -> [f64; 2] {
//!         random.random()
//!     }
//!     fn vary(&self, parent: &[f64; 2], _: &[f64; 2], random: &mut Random) -> [f64; 2] {
//!         parent.map(|gene| (gene + random.random_range(-0.2..0.2)).clamp(0.0, 0.99))
//!     }
//!     fn merge(sums: &mut [f64; 3], more: &[f64; 3]) {
//!         sums.iter_mut().zip(more).for_each(|(sum, more)| *sum += more);
//!     }
//!     fn evaluate(&self, &[range, won, games]: &[f64; 3]) -> Evaluation {
//!         // One game's result has a standard deviation of about 0.5.
//!         let slack = (0.1 - (won / games - 0.5).abs()) / 0.5;
//!         Evaluation { cell: (5.0 * range / games) as usize, slack, samples: games }
//!     }
//!     fn distance(a: usize, b: usize) -> usize {
//!         a.abs_diff(b)
//!     }
//! }
//!
//! let (mut atlas, mut random, mut budget) = (Atlas::default(), Random::seed_from_u64(1), 100_000);
//! while let asked @ [_, ..] = &atlas.ask(&Weapons, budget, &mut random)[..] {
//!     let mut results = Vec::new();
//!     for &(&genome, games) in asked {
//!         let won = (0..games).filter(|_| wins(genome, &mut random)).count();
//!         results.push([genome[0] * f64::from(games), won as f64, f64::from(games)]);
//!         budget -= u64::from(games);
//!     }
//!     atlas.tell(&Weapons, &results);
//! }
//! assert_eq!(atlas.elites().count(), 5);
//! ```

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rand::seq::IndexedRandom;
use serde::{Deserialize, Serialize};

use super::Random;

/// The number of children in a round. More would keep more threads busy, and learn more slowly.
const BATCH: usize = 48;
/// The samples that each rung (stage) of a race adds, while screening and while confirming.
const SCREENING: [u32; 4] = [4, 4, 8, 16];
const CONFIRMING: [u32; 5] = [64, 64, 96, 128, 192];
/// In standard errors, how far screening errs in a genome's favour, and the margin that confirms
/// it.
const OPTIMISM: f64 = 1.0;
const MARGIN: f64 = 2.0;
/// With less slack, confirming would take more samples than it is allowed.
const MIN_SLACK: f64 = 0.05;
/// A child needs this much more slack than a cell's elite: samples are better spent on empty cells.
const IMPROVEMENT: f64 = 0.2;
/// A parent with less slack than this is drawn less often.
const AMPLE_SLACK: f64 = 0.2;
/// This many children halve a cell's weight, so the search gives up on cells that cannot be filled.
const HALVING_CHILDREN: f64 = 33.0;

/// What an atlas needs to know about its genomes.
pub trait Problem {
    /// What is bred.
    type Genome: Clone;
    /// All that some samples of one genome have shown. The default stands for no samples.
    type Statistics: Clone + Default;
    /// How many cells there are. They are numbered from 0.
    const CELLS: usize;

    /// Makes the `index`th of the first genomes, which have no parent.
    fn sample(&self, index: usize, random: &mut Random) -> Self::Genome;
    /// Makes a child. It need take nothing from the mate.
    fn vary(&self, parent: &Self::Genome, mate: &Self::Genome, random: &mut Random)
    -> Self::Genome;
    /// Adds the results of more samples.
    fn merge(statistics: &mut Self::Statistics, more: &Self::Statistics);
    /// Says what the statistics of one or more samples show.
    fn evaluate(&self, statistics: &Self::Statistics) -> Evaluation;
    /// How many steps lie between two cells. Neighbours are 1 apart.
    fn distance(a: usize, b: usize) -> usize;
    /// What so many samples take from the budget. It must be more than 0.
    fn cost(&self, samples: u32) -> u64 {
        samples.into()
    }
}

/// Where a genome belongs, and how feasible it looks.
#[derive(Clone, Copy, Debug)]
pub struct Evaluation {
    /// Its cell, below [`Problem::CELLS`].
    pub cell: usize,
    /// How far inside its tightest constraint it lies, in standard deviations of one sample. It is
    /// negative outside. A genome needs 0.05 to be confirmed.
    pub slack: f64,
    /// How many samples this rests on.
    pub samples: f64,
}

impl Evaluation {
    /// Its slack, moved by so many standard errors.
    fn slack_plus(self, errors: f64) -> f64 {
        self.slack + errors / self.samples.sqrt()
    }

    /// Its slack less one standard error, so that a few lucky samples do not win a cell.
    pub(crate) fn lower_bound(self) -> f64 {
        self.slack_plus(-1.0)
    }
}

/// A genome that is being raced, or that holds a cell.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry<G, E> {
    pub genome: G,
    /// The statistics of all its samples.
    pub statistics: E,
    /// The statistics of its samples since screening ended. Absent during screening.
    pub fresh: Option<E>,
    /// How many rungs of its present race it has climbed.
    rung: usize,
}

impl<G, E> Entry<G, E> {
    fn rungs(&self) -> &'static [u32] {
        if self.fresh.is_some() { &CONFIRMING } else { &SCREENING }
    }
}

/// A cell that some genome has reached.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cell<G, E> {
    /// The confirmed elite, or else the nearest miss, which still serves as a parent.
    pub best: Entry<G, E>,
    pub confirmed: bool,
    children: u32,
}

/// The search and its archive, over a problem's genomes `G` and statistics `E`. It starts as its
/// default.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Atlas<G, E> {
    pub(crate) cells: BTreeMap<usize, Cell<G, E>>,
    racing: Vec<Entry<G, E>>,
    sampled: usize,
    /// Parents are drawn from near this cell, and any improvement in it is wanted.
    pub(crate) focus: Option<usize>,
}

impl<G, E> Default for Atlas<G, E> {
    fn default() -> Self {
        Self { cells: BTreeMap::new(), racing: Vec::new(), sampled: 0, focus: None }
    }
}

impl<G: Clone, E: Clone + Default> Atlas<G, E> {
    /// The confirmed genomes, each with its cell and the statistics of all its samples.
    pub fn elites(&self) -> impl Iterator<Item = (usize, &G, &E)> {
        let confirmed = self.cells.iter().filter(|(_, cell)| cell.confirmed);
        confirmed.map(|(&index, Cell { best, .. })| (index, &best.genome, &best.statistics))
    }

    /// The genomes to sample next, and how often each. `budget` is what is left to spend; the search
    /// is over when it asks for none.
    pub fn ask<P>(&mut self, problem: &P, budget: u64, random: &mut Random) -> Vec<(&G, u32)>
    where
        P: Problem<Genome = G, Statistics = E>,
    {
        // The genomes furthest along come first, in case the budget does not cover all.
        self.racing.sort_by_key(|entry| Reverse((entry.fresh.is_some(), entry.rung)));
        let mut left = budget;
        self.racing.retain(|entry| {
            let rest = left.checked_sub(problem.cost(entry.rungs()[entry.rung]));
            left = rest.unwrap_or(left);
            rest.is_some()
        });
        // Toward the end, children are born only as far as some of them could still be confirmed.
        let affordable = left / problem.cost(CONFIRMING[0] / 2);
        for genome in self.breed(problem, affordable.min(BATCH as u64) as usize, random) {
            self.racing.push(Entry { genome, statistics: E::default(), fresh: None, rung: 0 });
        }
        self.racing.iter().map(|entry| (&entry.genome, entry.rungs()[entry.rung])).collect()
    }

    /// Takes the statistics of the samples that were last asked for, in their order.
    ///
    /// # Panics
    ///
    /// If there is not one for each genome.
    pub fn tell<P: Problem<Genome = G, Statistics = E>>(&mut self, problem: &P, results: &[E]) {
        assert_eq!(results.len(), self.racing.len(), "tell takes one result for each genome");
        for (mut entry, result) in std::mem::take(&mut self.racing).into_iter().zip(results) {
            P::merge(&mut entry.statistics, result);
            entry.fresh.iter_mut().for_each(|fresh| P::merge(fresh, result));
            entry.rung += 1;
            let all = problem.evaluate(&entry.statistics);
            let is_sure = |fresh: &E| problem.evaluate(fresh).slack_plus(-MARGIN) >= 0.0;
            if all.slack > 0.0 && entry.fresh.as_ref().is_some_and(is_sure) {
                self.insert(problem, entry, all, true);
                continue;
            }
            if entry.fresh.is_none() && entry.rung == SCREENING.len() {
                (entry.fresh, entry.rung) = (Some(E::default()), 0);
            }
            let confirming = entry.fresh.is_some();
            let slack = all.slack_plus(if confirming { 0.0 } else { OPTIMISM });
            if entry.rung < entry.rungs().len() && slack >= self.required_slack(problem, all.cell) {
                self.racing.push(entry);
            } else {
                self.insert(problem, entry, all, false);
            }
        }
    }

    /// Whether a stored atlas can go on without a panic, given tests of its genomes and statistics.
    pub(crate) fn is_valid<P: Problem>(
        &self,
        valid_genome: impl Fn(&G) -> bool,
        valid_statistics: impl Fn(&E) -> bool,
    ) -> bool {
        let is_valid = |Entry { genome, statistics, fresh, .. }: &Entry<G, E>| {
            valid_genome(genome) && fresh.iter().chain([statistics]).all(&valid_statistics)
        };
        self.cells.values().map(|cell| &cell.best).chain(&self.racing).all(is_valid)
            && self.sampled < i32::MAX as usize
            && self.cells.keys().chain(&self.focus).all(|&cell| cell < P::CELLS)
            && self.racing.iter().all(|entry| entry.rung < entry.rungs().len())
    }

    fn elite(&self, cell: usize) -> Option<&Entry<G, E>> {
        self.cells.get(&cell).filter(|cell| cell.confirmed).map(|cell| &cell.best)
    }

    fn required_slack(&self, problem: &impl Problem<Statistics = E>, cell: usize) -> f64 {
        let improvement = if self.focus == Some(cell) { 0.0 } else { IMPROVEMENT };
        let Some(elite) = self.elite(cell) else { return MIN_SLACK };
        problem.evaluate(&elite.statistics).slack + improvement
    }

    /// Puts a genome whose race has ended into its cell, if it beats what is there.
    fn insert(
        &mut self,
        problem: &impl Problem<Statistics = E>,
        best: Entry<G, E>,
        evaluation: Evaluation,
        confirmed: bool,
    ) {
        let present = self.cells.get(&evaluation.cell);
        let rank = |cell: &Cell<G, E>| {
            (cell.confirmed, problem.evaluate(&cell.best.statistics).lower_bound())
        };
        if present.is_none_or(|cell| (confirmed, evaluation.lower_bound()) > rank(cell)) {
            let children = present.map_or(0, |cell| cell.children);
            self.cells.insert(evaluation.cell, Cell { best, confirmed, children });
        }
    }

    /// A cell's weight as a parent: how likely it is to have a useful child, up to a factor.
    fn weight<P: Problem<Statistics = E>>(&self, problem: &P, index: usize) -> f64 {
        let Cell { best, children, .. } = &self.cells[&index];
        let fourth = |x: f64| x * x * x * x;
        let miss = (AMPLE_SLACK - problem.evaluate(&best.statistics).lower_bound()).max(0.0);
        let is_open =
            |&other: &usize| P::distance(index, other) <= 1 && self.elite(other).is_none();
        let wanted = match self.focus {
            Some(focus) => 1.0 / fourth(1.0 + P::distance(index, focus) as f64),
            None => {
                (0.3 + (0..P::CELLS).filter(is_open).count() as f64)
                    / (1.0 + f64::from(*children) / HALVING_CHILDREN)
            }
        };
        wanted / fourth(1.0 + 3.0 * miss)
    }

    fn breed<P>(&mut self, problem: &P, count: usize, random: &mut Random) -> Vec<G>
    where
        P: Problem<Genome = G, Statistics = E>,
    {
        let weighed = |&index: &usize| (index, self.weight(problem, index));
        let parents: Vec<(usize, f64)> = self.cells.keys().map(weighed).collect();
        let child = |_| {
            let mut draw = || Some(parents.choose_weighted(random, |&(_, weight)| weight).ok()?.0);
            let Some((parent, mate)) = draw().zip(draw()) else {
                self.sampled += 1;
                return problem.sample(self.sampled - 1, random);
            };
            self.cells
                .entry(parent)
                .and_modify(|cell| cell.children = cell.children.saturating_add(1));
            problem.vary(&self.cells[&parent].best.genome, &self.cells[&mate].best.genome, random)
        };
        (0..count).map(child).collect()
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;

    /// A genome's x is its cell. Its y is its slack, and can be positive only in the first 15 cells.
    struct Ridge;

    impl Problem for Ridge {
        type Genome = [f64; 2];
        /// The cell, the sum of the samples, and their number.
        type Statistics = (usize, f64, f64);
        const CELLS: usize = 20;

        fn sample(&self, _: usize, random: &mut Random) -> [f64; 2] {
            [random.random(), -0.5]
        }
        fn vary(&self, &[x, y]: &[f64; 2], _: &[f64; 2], random: &mut Random) -> [f64; 2] {
            let x = (x + random.random_range(-2.0..2.0)).clamp(0.0, 19.0);
            [x, (y + random.random_range(-0.3..0.3)).min(if x < 15.0 { 0.4 } else { -0.15 })]
        }
        fn merge(statistics: &mut Self::Statistics, more: &Self::Statistics) {
            *statistics = (more.0, statistics.1 + more.1, statistics.2 + more.2);
        }
        fn evaluate(&self, &(cell, sum, samples): &Self::Statistics) -> Evaluation {
            Evaluation { cell, slack: sum / samples, samples }
        }
        fn distance(a: usize, b: usize) -> usize {
            a.abs_diff(b)
        }
    }

    #[test]
    fn it_fills_what_can_be_filled_within_its_budget_and_is_seldom_fooled_by_noise() {
        let (mut held, mut fooled) = (0, 0);
        for seed in 0..20 {
            let mut random = Random::seed_from_u64(seed);
            let (mut atlas, mut budget) = (Atlas::default(), 30_000_u64);
            while let asked @ [_, ..] = &atlas.ask(&Ridge, budget, &mut random)[..] {
                let sample = |&(&[x, y], samples): &(&[f64; 2], u32)| {
                    budget = budget.checked_sub(samples.into()).unwrap();
                    let noisy =
                        (0..samples).map(|_| y + 3_f64.sqrt() * random.random_range(-1.0..1.0));
                    (x as usize, noisy.sum(), samples.into())
                };
                let results: Vec<_> = asked.iter().map(sample).collect();
                atlas.tell(&Ridge, &results);
            }
            assert!(budget < 64);
            let elites: Vec<_> = (0..Ridge::CELLS).filter_map(|cell| atlas.elite(cell)).collect();
            held += elites.len();
            fooled += elites.iter().filter(|entry| entry.genome[1] < 0.0).count();
        }
        assert!(held - fooled >= 20 * 15 * 95 / 100 && fooled * 100 <= held, "{held}, {fooled}");
    }
}
