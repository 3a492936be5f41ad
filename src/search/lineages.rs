//! Halim and Baig's search, as ask and tell: each parent has one mutated child a generation.

use super::best_first;
use super::ranking::{pareto_fitnesses, rank_sums};

/// Who survives a generation. Except with `Ratios`, the parents are measured again, and the better
/// half of parents and children survives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Survival {
    /// A child replaces its own parent if the mean ratio of its scores to the parent's is over 1.
    Ratios,
    /// They are ordered by the score with this index.
    Score(usize),
    /// They are ordered by the sums of their ranks.
    Ranks,
    /// They are ordered by Pareto front and crowding.
    Fronts,
}

/// Added to both sides of a ratio, so that a parent's score of 0 can be divided by.
const RATIO_OFFSET: f64 = 0.01;

/// The state of the search. `M` is a genome's measurement, from which its scores follow.
pub struct Lineages<G, M> {
    pub parents: Vec<(G, M)>,
    asked: Vec<G>,
    survival: Survival,
}

impl<G: Clone, M> Lineages<G, M> {
    pub fn new(first: Vec<G>, survival: Survival) -> Self {
        Self { parents: Vec::new(), asked: first, survival }
    }

    pub fn ask(&self) -> &[G] {
        &self.asked
    }

    /// Takes a measurement of each genome that was asked about. Returns how many children survive.
    pub fn tell<const N: usize>(
        &mut self,
        measured: Vec<M>,
        scores_of: impl Fn(&M) -> [f64; N],
        mutate: impl FnMut(&G) -> G,
    ) -> usize {
        let scores: Vec<[f64; N]> = measured.iter().map(&scores_of).collect();
        let told: Vec<(G, M)> = std::mem::take(&mut self.asked).into_iter().zip(measured).collect();
        let size = if self.parents.is_empty() { told.len() } else { self.parents.len() };
        let fitnesses = match self.survival {
            Survival::Ratios => None,
            Survival::Score(axis) => Some(scores.iter().map(|each| each[axis]).collect()),
            Survival::Ranks => Some(rank_sums(&scores)),
            Survival::Fronts => Some(pareto_fitnesses(&scores)),
        };
        let mut survivors = 0;
        if let Some(fitnesses) = fitnesses {
            // Children come first, and so win ties.
            let order = best_first(&fitnesses);
            let mut told: Vec<_> = told.into_iter().map(Some).collect();
            survivors = order[..size].iter().filter(|&&index| index < self.parents.len()).count();
            self.parents = order[..size].iter().filter_map(|&index| told[index].take()).collect();
        } else if self.parents.is_empty() {
            self.parents = told;
        } else {
            for ((parent, child), own) in self.parents.iter_mut().zip(told).zip(scores) {
                let ratio =
                    |(own, parents): (f64, f64)| (own + RATIO_OFFSET) / (parents + RATIO_OFFSET);
                if own.into_iter().zip(scores_of(&parent.1)).map(ratio).sum::<f64>() > N as f64 {
                    (*parent, survivors) = (child, survivors + 1);
                }
            }
        }
        let genomes = || self.parents.iter().map(|(genome, _)| genome);
        let again = genomes().filter(|_| self.survival != Survival::Ratios).cloned();
        self.asked = genomes().map(mutate).chain(again).collect();
        survivors
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(survival: Survival, first: [[f64; 2]; 2], next: &[[f64; 2]]) -> (Vec<u32>, usize) {
        let mut search = Lineages::new(vec![1, 2], survival);
        search.tell(first.into(), |&scores| scores, |genome| genome * 10);
        assert_eq!(search.ask().len(), next.len());
        let survivors = search.tell(next.into(), |&scores| scores, |genome| genome * 10);
        (search.parents.iter().map(|&(genome, _)| genome).collect(), survivors)
    }

    #[test]
    fn by_ratios_a_child_meets_only_its_own_parent() {
        let next = [[0.02, 0.0], [9.0, 9.0]];
        assert_eq!(after(Survival::Ratios, [[0.0, 1.0], [9.0, 9.0]], &next), (vec![10, 2], 1));
    }

    #[test]
    fn otherwise_parents_are_measured_anew_and_lose_ties() {
        let next = [[5.0, 0.0], [1.0, 9.0], [5.0, 0.0], [7.0, 0.0]];
        assert_eq!(after(Survival::Score(0), [[9.0, 0.0], [8.0, 0.0]], &next), (vec![2, 10], 1));
        assert_eq!(after(Survival::Fronts, [[9.0, 0.0], [8.0, 0.0]], &next), (vec![20, 2], 1));
    }
}
