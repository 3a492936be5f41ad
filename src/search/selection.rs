//! Selection by fitness, where higher is better.

use rand::RngExt;
use rand::distr::Distribution;
use rand::distr::weighted::WeightedIndex;

use super::Random;

/// Draws an index under `bound`. It draws a `u32`, which is the same on every platform.
pub fn below(bound: usize, random: &mut Random) -> usize {
    random.random_range(0..bound as u32) as usize
}

/// Returns the indices from the highest fitness down. Ties keep their order.
pub fn best_first(fitnesses: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..fitnesses.len()).collect();
    order.sort_by(|&a, &b| fitnesses[b].total_cmp(&fitnesses[a]));
    order
}

/// Draws two different indices with chances proportional to fitness, or with equal chances if fewer
/// than two fitnesses are positive. There must be at least two.
pub fn draw_parents(fitnesses: &[f64], random: &mut Random) -> [usize; 2] {
    let positive = fitnesses.iter().filter(|&&fitness| fitness > 0.0).count();
    let mut chances = if positive >= 2 { fitnesses.to_vec() } else { vec![1.0; fitnesses.len()] };
    [(); 2].map(|()| {
        let drawn = WeightedIndex::new(&chances).expect("two have a chance").sample(random);
        chances[drawn] = 0.0;
        drawn
    })
}
