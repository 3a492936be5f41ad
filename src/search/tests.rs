use proptest::prelude::*;
use rand::{RngExt, SeedableRng};

use super::novelty::novelties;
use super::selection::draw_parents;
use super::*;
use crate::testing::cases;

/// Points on a line; a mutation moves one by up to `step`.
struct Line {
    step: f64,
}

impl Space for Line {
    type Genome = f64;
    type Place = f64;

    fn place(&self, genome: &f64) -> f64 {
        *genome
    }
    fn distance(&self, a: &f64, b: &f64) -> f64 {
        (a - b).abs()
    }
    fn cross(&self, _: &mut [f64; 2], _: &mut Random) {}
    fn mutate(&self, genome: &mut f64, random: &mut Random) {
        *genome += self.step * random.random_range(-1.0..1.0);
    }
}

fn search(algorithm: Algorithm, step: f64, first: Vec<f64>, seed: u64) -> ConstrainedNovelty<Line> {
    let parameters = Parameters { algorithm, ..Parameters::default() };
    ConstrainedNovelty::new(Line { step }, parameters, first, Random::seed_from_u64(seed))
}

#[test]
fn novelty_counts_the_member_itself_and_the_archive() {
    let (line, mut archive) = (Line { step: 0.0 }, Vec::new());
    assert_eq!(novelties(&line, &mut archive, &[&0.0, &1.0, &10.0], 2, 1), [0.5, 0.5, 4.5]);
    // Only 10 was archived; with fewer than k others, all count.
    assert_eq!(novelties(&line, &mut archive, &[&4.0], 15, 0), [3.0]);
}

#[test]
fn diversity_is_the_mean_over_pairs() {
    let line = Line { step: 0.0 };
    assert_eq!(diversity(&line, &[0.0, 1.0, 3.0]), 2.0);
    assert_eq!(diversity(&line, &[5.0]), 0.0);
}

#[test]
fn parents_differ_and_are_drawn_by_fitness() {
    let mut random = Random::seed_from_u64(1);
    let mut first_draws = |fitnesses: &[f64]| {
        let mut counts = [0_i32; 3];
        for _ in 0..12_000 {
            let [first, second] = draw_parents(fitnesses, &mut random);
            assert_ne!(first, second);
            counts[first] += 1;
        }
        counts.map(|count| (count + 500) / 1000)
    };
    assert_eq!(first_draws(&[1.0, 0.0, 3.0]), [3, 0, 9]);
    assert_eq!(first_draws(&[0.0, 0.0, 3.0]), [4, 4, 4]);
}

#[test]
fn the_infeasible_elite_is_the_best_scorer_in_fins_and_the_most_novel_in_fi2ns() {
    for (algorithm, elite) in [(Algorithm::Fins, 1.0), (Algorithm::Fi2ns, 50.0)] {
        let mut search = search(algorithm, 0.1, vec![0.0, 1.0, 50.0], 1);
        search.tell(&[0.2, 0.8, 0.4]);
        assert_eq!(search.ask()[0], elite);
    }
}

#[test]
fn both_algorithms_find_a_distant_feasible_region_and_spread_over_it() {
    let score = |x: &f64| 1.0 / (1.0 + (5.0 - x).max(x - 15.0).max(0.0));
    for algorithm in [Algorithm::Fins, Algorithm::Fi2ns] {
        let mut search = search(algorithm, 1.0, vec![0.0; 40], 1);
        let mut farthest = 0.0_f64;
        for _ in 0..100 {
            let scores: Vec<f64> = search.ask().iter().map(score).collect();
            let feasible = search.ask().iter().filter(|x| score(x) == 1.0);
            farthest = feasible.fold(farthest, |a, &b| a.max(b));
            search.tell(&scores);
        }
        assert!(farthest > 14.0, "{algorithm:?} reached {farthest}");
    }
}

proptest! {
    #![proptest_config(cases(256))]

    #[test]
    fn any_scores_and_parameters_keep_the_populations_size(scores in prop::collection::vec(prop::num::f64::ANY, 0..12), neighbours in 0..3_usize) {
        let parameters = Parameters { neighbours, ..Parameters::default() };
        let first = (0..scores.len()).map(|x| x as f64).collect();
        let mut search = ConstrainedNovelty::new(Line { step: 1.0 }, parameters, first, Random::seed_from_u64(1));
        search.tell(&scores);
        prop_assert_eq!(search.ask().len(), scores.len());
    }

    #[test]
    fn each_population_breeds_its_share(feasible in 0..25_usize, infeasible in 0..25_usize, seed: u64) {
        // Without mutation a child's sign tells which population bred it.
        let first: Vec<f64> =
            (1..=feasible).map(|x| x as f64).chain((1..=infeasible).map(|x| -(x as f64))).collect();
        let scores: Vec<f64> = first.iter().map(|&x| if x > 0.0 { 1.0 } else { 0.0 }).collect();
        let share = if feasible >= 2 && feasible < infeasible { first.len() / 2 } else { feasible };
        for algorithm in [Algorithm::Fins, Algorithm::Fi2ns] {
            let mut search = search(algorithm, 0.0, first.clone(), seed);
            search.tell(&scores);
            prop_assert_eq!(search.ask().len(), first.len());
            prop_assert_eq!(search.ask().iter().filter(|&&x| x > 0.0).count(), share);
        }
    }
}
