//! Orders genomes by several scores at once. Higher is better throughout.

/// Adds up each genome's ranks on all scores, from 1 for the worst. Ties share their mean rank.
pub fn rank_sums<const N: usize>(all: &[[f64; N]]) -> Vec<f64> {
    let rank = |own: f64, axis: usize| {
        let count = |test: fn(&f64, &f64) -> bool| {
            all.iter().filter(|other| test(&other[axis], &own)).count() as f64
        };
        count(f64::lt) + (count(f64::eq) + 1.0) / 2.0
    };
    all.iter().map(|own| (0..N).map(|axis| rank(own[axis], axis)).sum()).collect()
}

/// The number of each genome's Pareto front, from 0 for those that nothing dominates.
pub fn front_numbers<const N: usize>(all: &[[f64; N]]) -> Vec<usize> {
    let dominates = |a: &[f64; N], b: &[f64; N]| a != b && a.iter().zip(b).all(|(a, b)| a >= b);
    let mut numbers = vec![0; all.len()];
    // Whatever dominates another has the higher sum of ranks, and so is numbered before it.
    for index in super::best_first(&rank_sums(all)) {
        let above = (0..all.len()).filter(|&other| dominates(&all[other], &all[index]));
        numbers[index] = above.map(|other| numbers[other] + 1).max().unwrap_or(0);
    }
    numbers
}

/// NSGA-II's order as one fitness: the earlier front first, and within it the less crowded.
pub fn pareto_fitnesses<const N: usize>(all: &[[f64; N]]) -> Vec<f64> {
    let numbers = front_numbers(all);
    let fitness = |(own, &number): (&[f64; N], &usize)| {
        let front = || all.iter().zip(&numbers).filter(|&(_, &other)| other == number);
        let crowding = |axis: usize| {
            let peers = || front().map(|(peer, _)| peer[axis]);
            let next = peers().filter(|&peer| peer > own[axis]).reduce(f64::min);
            let previous = peers().filter(|&peer| peer < own[axis]).reduce(f64::max);
            let range = peers().fold(f64::MIN, f64::max) - peers().fold(f64::MAX, f64::min);
            let equals = peers().filter(|&peer| peer == own[axis]).count() as f64;
            let gap = next.zip(previous).map(|(next, previous)| (next - previous) / range);
            // An end of the front counts for more than all inner gaps, unless it is shared.
            gap.unwrap_or(N as f64) / equals
        };
        (0..N).map(crowding).sum::<f64>() / (N * N + 1) as f64 - number as f64
    };
    all.iter().zip(&numbers).map(fitness).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::best_first;

    #[test]
    fn ties_share_their_mean_rank() {
        let sums = rank_sums(&[[1.0, 9.0], [5.0, 9.0], [5.0, 2.0]]);
        assert_eq!(sums, [1.0 + 2.5, 2.5 + 2.5, 2.5 + 1.0]);
    }

    #[test]
    fn fronts_come_first_and_then_their_ends_and_their_least_crowded() {
        let all =
            [[0.0, 0.0], [4.0, 6.0], [0.0, 10.0], [3.0, 7.0], [10.0, 0.0], [2.0, 2.0], [2.9, 7.1]];
        assert_eq!(front_numbers(&all), [2, 0, 0, 0, 0, 1, 0]);
        assert_eq!(best_first(&pareto_fitnesses(&all)), [2, 4, 1, 6, 3, 5, 0]);
    }
}
