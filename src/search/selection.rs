//! Choosing by worth.

use rand::RngExt;
use rand::distr::Distribution;
use rand::distr::weighted::WeightedIndex;

use super::Random;

/// An index under `bound`. By way of u32, which draws alike on every platform.
pub fn below(bound: usize, random: &mut Random) -> usize {
    random.random_range(0..bound as u32) as usize
}

/// Indices from the highest worth down; ties keep their order.
pub fn best_first(worths: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..worths.len()).collect();
    order.sort_by(|&a, &b| worths[b].total_cmp(&worths[a]));
    order
}

/// Two different indices, with chances proportional to worth, or equal if fewer than two have
/// any. There must be at least two.
pub fn draw_parents(worths: &[f64], random: &mut Random) -> [usize; 2] {
    let worthy = worths.iter().filter(|&&worth| worth > 0.0).count();
    let mut chances = if worthy >= 2 { worths.to_vec() } else { vec![1.0; worths.len()] };
    [(); 2].map(|()| {
        let drawn = WeightedIndex::new(&chances).expect("two have a chance").sample(random);
        chances[drawn] = 0.0;
        drawn
    })
}
