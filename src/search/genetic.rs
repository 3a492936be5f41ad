//! A generational genetic algorithm that minimises a cost, as ask and tell.

use super::{Random, below};

/// The operators that make genomes: at random, or from two parents.
pub trait Breeding {
    type Genome: Clone;

    fn sample(&self, random: &mut Random) -> Self::Genome;
    fn child(&self, parents: [&Self::Genome; 2], random: &mut Random) -> Self::Genome;
}

/// The state of the search.
pub struct Genetic<B: Breeding> {
    population: Vec<B::Genome>,
    /// The best genome ever seen, with its cost. It takes one child's place in every generation.
    best: Option<(B::Genome, f64)>,
}

impl<B: Breeding> Genetic<B> {
    pub fn new(breeding: &B, size: usize, random: &mut Random) -> Self {
        Self { population: (0..size).map(|_| breeding.sample(random)).collect(), best: None }
    }

    pub fn ask(&self) -> &[B::Genome] {
        &self.population
    }

    /// Takes a cost for each genome that was asked about, and replaces them all by children.
    pub fn tell(&mut self, breeding: &B, costs: &[f64], random: &mut Random) {
        for (genome, &cost) in self.population.iter().zip(costs) {
            if self.best.as_ref().is_none_or(|(_, lowest)| cost < *lowest) {
                self.best = Some((genome.clone(), cost));
            }
        }
        let elite = self.best.iter().map(|(genome, _)| genome.clone());
        let children = children(breeding, &self.population, costs, random);
        self.population = elite.chain(children).take(self.population.len()).collect();
    }

    pub fn best(&self) -> Option<&(B::Genome, f64)> {
        self.best.as_ref()
    }
}

/// Yields children without end. Each parent wins a tournament of two, drawn with replacement, by
/// having the lower cost.
pub(super) fn children<B: Breeding, S: PartialOrd>(
    breeding: &B,
    parents: &[B::Genome],
    costs: &[S],
    random: &mut Random,
) -> impl Iterator<Item = B::Genome> {
    std::iter::repeat_with(move || {
        let pair = [(); 2].map(|()| {
            let [a, b] = [(); 2].map(|()| below(parents.len(), random));
            &parents[if costs[b] < costs[a] { b } else { a }]
        });
        breeding.child(pair, random)
    })
}

#[cfg(test)]
pub(super) mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;

    pub struct Line;

    impl Breeding for Line {
        type Genome = f64;

        fn sample(&self, random: &mut Random) -> f64 {
            random.random_range(50.0..60.0)
        }
        fn child(&self, [a, b]: [&f64; 2], random: &mut Random) -> f64 {
            (a + b) / 2.0 + random.random_range(-1.0..1.0)
        }
    }

    #[test]
    fn it_walks_to_a_far_minimum_and_never_loses_its_best() {
        let mut random = Random::seed_from_u64(1);
        let mut search = Genetic::new(&Line, 20, &mut random);
        let mut lowest = f64::INFINITY;
        for _ in 0..400 {
            let costs: Vec<f64> = search.ask().iter().map(|x| (x - 3.0).abs()).collect();
            let now = costs.iter().copied().fold(f64::INFINITY, f64::min);
            assert!(costs.len() == 20 && now <= lowest);
            lowest = now;
            search.tell(&Line, &costs, &mut random);
        }
        assert!(lowest < 0.01 && search.best().unwrap().1 == lowest);
    }
}
