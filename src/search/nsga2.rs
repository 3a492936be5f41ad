//! NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002) for two costs, as ask and tell.

use super::Random;
use super::genetic::{Breeding, children};

/// A genome's two objective values. Lower is better.
pub type Costs = [f64; 2];

/// The state of the search.
pub struct Nsga2<B: Breeding> {
    parents: Vec<B::Genome>,
    /// The objective values of the current parents.
    costs: Vec<Costs>,
    children: Vec<B::Genome>,
}

impl<B: Breeding> Nsga2<B> {
    pub fn new(breeding: &B, size: usize, random: &mut Random) -> Self {
        let children = (0..size).map(|_| breeding.sample(random)).collect();
        Self { parents: Vec::new(), costs: Vec::new(), children }
    }

    pub fn ask(&self) -> &[B::Genome] {
        &self.children
    }

    /// Takes the costs of each genome that was asked about.
    pub fn tell(&mut self, breeding: &B, costs: &[Costs], random: &mut Random) {
        let size = self.children.len();
        self.parents.append(&mut self.children);
        self.costs.extend(costs);
        // The lower rank is the better: the earlier front first, and then the less crowded.
        let mut admitted: Vec<((usize, f64), usize)> = Vec::new();
        for (number, front) in fronts(&self.costs).enumerate() {
            let ranks = crowding(&self.costs, &front).map(|distance| (number, -distance));
            let mut members: Vec<_> = ranks.zip(front.iter().copied()).collect();
            members.sort_by(|((_, a), _), ((_, b), _)| a.total_cmp(b));
            admitted.extend(members.into_iter().take(size - admitted.len()));
            if admitted.len() == size {
                break;
            }
        }
        let (ranks, kept): (Vec<_>, Vec<usize>) = admitted.into_iter().unzip();
        self.parents = kept.iter().map(|&index| self.parents[index].clone()).collect();
        self.costs = kept.iter().map(|&index| self.costs[index]).collect();
        self.children = children(breeding, &self.parents, &ranks, random).take(size).collect();
    }

    /// The parents that no other beats or equals on both costs, by rising first cost.
    pub fn front(&self) -> Vec<&B::Genome> {
        fronts(&self.costs).next().into_iter().flatten().map(|index| &self.parents[index]).collect()
    }
}

/// Yields the Pareto fronts, best first, by sweeping along the first cost. A duplicate falls to the
/// next front.
fn fronts(costs: &[Costs]) -> impl Iterator<Item = Vec<usize>> {
    let mut left: Vec<usize> = (0..costs.len()).collect();
    left.sort_by(|&a, &b| {
        costs[a][0].total_cmp(&costs[b][0]).then(costs[a][1].total_cmp(&costs[b][1]))
    });
    std::iter::from_fn(move || {
        let mut lowest = f64::INFINITY;
        let lowers = |index: &mut usize| {
            let before = lowest;
            lowest = lowest.min(costs[*index][1]);
            lowest < before
        };
        Some(left.extract_if(.., lowers).collect::<Vec<_>>()).filter(|front| !front.is_empty())
    })
}

/// Each member's crowding distance. Both costs change strictly along a front, so no range is zero.
fn crowding(costs: &[Costs], front: &[usize]) -> impl Iterator<Item = f64> {
    let last = front.len() - 1;
    let span = move |a: usize, b: usize, axis: usize| costs[front[b]][axis] - costs[front[a]][axis];
    (0..=last).map(move |at| {
        if at == 0 || at == last {
            return f64::INFINITY;
        }
        (0..2).map(|axis| span(at - 1, at + 1, axis) / span(0, last, axis)).sum()
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rand::SeedableRng;

    use super::*;
    use crate::search::genetic::tests::Line;
    use crate::testing::cases;

    #[test]
    fn crowding_is_the_neighbours_gap_over_the_range() {
        let costs = [[0.0, 8.0], [1.0, 4.0], [3.0, 2.0], [4.0, 0.0]];
        let distances: Vec<f64> = crowding(&costs, &[0, 1, 2, 3]).collect();
        assert_eq!(distances, [f64::INFINITY, 0.75 + 0.75, 0.75 + 0.5, f64::INFINITY]);
    }

    #[test]
    fn it_spreads_over_the_whole_of_a_known_front() {
        let mut random = Random::seed_from_u64(1);
        let mut search = Nsga2::new(&Line, 40, &mut random);
        for _ in 0..400 {
            let costs: Vec<Costs> =
                search.ask().iter().map(|x| [x.abs(), (x - 10.0).abs()]).collect();
            search.tell(&Line, &costs, &mut random);
        }
        let front = search.front();
        assert!(front.len() == 40 && front[0].abs() < 0.1 && (front[39] - 10.0).abs() < 0.1);
        assert!(front.windows(2).all(|two| (two[1] - two[0]).abs() < 1.0), "{front:?}");
    }

    proptest! {
        #![proptest_config(cases(256))]

        #[test]
        fn each_front_is_covered_by_the_one_before_and_not_from_within(costs in prop::collection::vec([0..8_u8, 0..8_u8], 1..40)) {
            let costs: Vec<Costs> = costs.iter().map(|two| two.map(f64::from)).collect();
            let covers = |a: usize, b: usize| a != b && costs[a][0] <= costs[b][0] && costs[a][1] <= costs[b][1];
            let fronts: Vec<_> = fronts(&costs).collect();
            prop_assert_eq!(fronts.concat().len(), costs.len());
            for (number, front) in fronts.iter().enumerate() {
                for &member in front {
                    prop_assert!(front.iter().all(|&other| !covers(other, member)));
                    prop_assert!(number == 0 || fronts[number - 1].iter().any(|&other| covers(other, member)));
                }
            }
        }
    }
}
