//! Ordering by several scores at once. Higher is better throughout.

/// Each one's rank on each score, from 1 for the worst, added up. Ties share their mean rank.
pub fn rank_sums<const N: usize>(all: &[[f64; N]]) -> Vec<f64> {
    let rank = |own: f64, axis: usize| {
        let count = |test: fn(&f64, &f64) -> bool| {
            all.iter().filter(|other| test(&other[axis], &own)).count() as f64
        };
        count(f64::lt) + (count(f64::eq) + 1.0) / 2.0
    };
    all.iter().map(|own| (0..N).map(|axis| rank(own[axis], axis)).sum()).collect()
}

/// For each, the number of its Pareto front, from 0 for those that nothing dominates.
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

/// NSGA-II's order as one worth: the earlier front, and within it the less crowded.
pub fn pareto_worths<const N: usize>(all: &[[f64; N]]) -> Vec<f64> {
    let numbers = front_numbers(all);
    let worth = |(own, &number): (&[f64; N], &usize)| {
        let room = |axis: usize| {
            let peers = || {
                all.iter()
                    .zip(&numbers)
                    .filter(|&(_, &other)| other == number)
                    .map(|(peer, _)| peer[axis])
            };
            let next = peers().filter(|&peer| peer > own[axis]).reduce(f64::min);
            let previous = peers().filter(|&peer| peer < own[axis]).reduce(f64::max);
            let range = peers().fold(f64::MIN, f64::max) - peers().fold(f64::MAX, f64::min);
            let equals = peers().filter(|&peer| peer == own[axis]).count() as f64;
            // An end counts for more than all inner room, unless it is shared.
            next.zip(previous).map_or(N as f64, |(next, previous)| (next - previous) / range)
                / equals
        };
        (0..N).map(room).sum::<f64>() / (N * N + 1) as f64 - number as f64
    };
    all.iter().zip(&numbers).map(worth).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::best_first;

    #[test]
    fn ties_share_their_mean_rank() {
        assert_eq!(
            rank_sums(&[[1.0, 9.0], [5.0, 9.0], [5.0, 2.0]]),
            [1.0 + 2.5, 2.5 + 2.5, 2.5 + 1.0]
        );
    }

    #[test]
    fn fronts_come_first_and_then_their_ends_and_their_roomiest() {
        let all =
            [[0.0, 0.0], [4.0, 6.0], [0.0, 10.0], [3.0, 7.0], [10.0, 0.0], [2.0, 2.0], [2.9, 7.1]];
        assert_eq!(front_numbers(&all), [2, 0, 0, 0, 0, 1, 0]);
        assert_eq!(best_first(&pareto_worths(&all)), [2, 4, 1, 6, 3, 5, 0]);
    }
}
