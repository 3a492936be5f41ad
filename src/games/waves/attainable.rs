//! The nearest that any wave can come to a goal, by branch and bound.
//!
//! The measures depend only on each type's total, so the search is over totals. Legal totals can
//! always be laid out as a legal wave: fifty enemies of four types make at most eight groups, and
//! the four near points alone have room for eight.

use super::wave::{FAR_POINTS, MAX_TYPES, SIZES, SLOW_TYPES};
use super::{Goal, MAX_IN_GROUP, Measures, POINTS, TYPES, Totals};

/// The answer's error is at most this much above the optimum.
pub const PRECISION: f64 = 0.0005;
/// No formula can make the search take longer than this. It then answers with the best so far.
const MAX_STEPS: u32 = 3_000_000;

pub fn nearest(goal: &Goal) -> Totals {
    let mut order: [usize; TYPES] = std::array::from_fn(|kind| kind);
    // In this order the remaining types span an ever narrower cone, which tightens the bound.
    let slope = |kind: usize| {
        let Measures { difficulty, intensity } = step(goal, kind);
        difficulty / (difficulty + intensity + f64::MIN_POSITIVE)
    };
    order.sort_by(|&a, &b| slope(b).total_cmp(&slope(a)));
    let empty = [0; TYPES];
    let mut search = Search { goal, totals: empty, best: (empty, f64::INFINITY), steps: 0 };
    search.branch(&order, goal.formula.of(&empty));
    search.best.0
}

/// What one enemy of a type adds to the measures.
fn step(Goal { formula, .. }: &Goal, kind: usize) -> Measures {
    Measures { difficulty: formula.difficulty.each[kind], intensity: formula.intensity.each[kind] }
}

fn add_scaled(from: Measures, by: Measures, times: f64) -> Measures {
    let difficulty = from.difficulty + times * by.difficulty;
    Measures { difficulty, intensity: from.intensity + times * by.intensity }
}

struct Search<'a> {
    goal: &'a Goal,
    totals: Totals,
    best: (Totals, f64),
    steps: u32,
}

impl Search<'_> {
    /// Tries the counts of the types that are `left`, on top of what is `reached` without them.
    fn branch(&mut self, left: &[usize], reached: Measures) {
        let Some((&kind, rest)) = left.split_first() else {
            let is_legal = !self.goal.constrained || SIZES.contains(&self.totals.iter().sum());
            if is_legal && self.goal.error(reached) < self.best.1 {
                self.best = (self.totals, self.goal.error(reached));
            }
            return;
        };
        for count in (0..=self.max_count(kind)).rev() {
            self.totals[kind] = count;
            let reached = add_scaled(reached, step(self.goal, kind), count.into());
            self.steps += 1;
            if self.steps < MAX_STEPS && self.bound(rest, reached) + PRECISION < self.best.1 {
                self.branch(rest, reached);
            }
        }
    }

    /// The most enemies of a type that there is room for, beside the types chosen so far.
    fn max_count(&self, kind: usize) -> u32 {
        let at = |points: usize| points as u32 * u32::from(MAX_IN_GROUP);
        if !self.goal.constrained {
            return at(POINTS);
        }
        if self.totals.iter().filter(|&&total| total > 0).count() as u32 == MAX_TYPES {
            return 0;
        }
        let barred = if SLOW_TYPES.contains(&kind) { FAR_POINTS.len() } else { 0 };
        at(POINTS - barred).min(SIZES.end() - self.totals.iter().sum::<u32>())
    }

    /// The lowest error if the types that are `left` could be added in fractions. By duality, that
    /// is the maximum, over all weightings of the two measures, of the gap less all that the types
    /// could add. The maximum lies at the weights' limits, or at right angles to some type's step.
    fn bound(&self, left: &[usize], reached: Measures) -> f64 {
        let gap = add_scaled(self.goal.target, reached, -1.0);
        let [weight_x, weight_y] = [self.goal.weight, 1.0 - self.goal.weight];
        let mut capacities = [Measures::default(); TYPES];
        for (capacity, &kind) in capacities.iter_mut().zip(left) {
            *capacity = add_scaled(*capacity, step(self.goal, kind), self.max_count(kind).into());
        }
        let capacities = &capacities[..left.len()];
        let excess = |[a, b]: [f64; 2]| {
            let weighed = |each: &Measures| a * each.difficulty + b * each.intensity;
            weighed(&gap) - capacities.iter().map(|each| weighed(each).max(0.0)).sum::<f64>()
        };
        let across = |capacity: &Measures| {
            let scale = (weight_x / capacity.intensity).min(weight_y / capacity.difficulty);
            [scale * capacity.intensity, -scale * capacity.difficulty]
        };
        let weightings =
            capacities.iter().map(across).chain([[weight_x, weight_y], [weight_x, -weight_y]]);
        // A step of zero gives NaN, which `max` ignores.
        weightings.flat_map(|[a, b]| [excess([a, b]), excess([-a, -b])]).fold(0.0, f64::max)
    }
}
