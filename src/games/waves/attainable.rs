//! The nearest that any wave can come to a goal, by branch and bound.
//!
//! The measures depend only on each type's total. Totals that keep the constraints can always be
//! laid out so that the wave does: fifty enemies of four types make at most eight groups, and the
//! four near points alone have room for eight.

use super::formula::{Goal, Measures};
use super::rules::{POINTS, TYPES};
use super::wave::{FAR_POINTS, MOST_IN_GROUP, MOST_TYPES, SIZES, SLOW_TYPES, Totals};

/// The answer's error is at most this much above the least possible.
pub const PRECISION: f64 = 0.0005;
/// So that no formula can hold it up. Past this, the answer is the best so far.
const MOST_STEPS: u32 = 3_000_000;

pub fn nearest(goal: &Goal) -> Totals {
    let mut order: [usize; TYPES] = std::array::from_fn(|kind| kind);
    // The types left then span an ever narrower cone, which is what gives the bound its bite.
    let slope = |kind: usize| {
        let Measures { difficulty, intensity } = step(goal, kind);
        difficulty / (difficulty + intensity + f64::MIN_POSITIVE)
    };
    order.sort_by(|&a, &b| slope(b).total_cmp(&slope(a)));
    let mut search =
        Search { goal, totals: [0; TYPES], best: ([0; TYPES], f64::INFINITY), steps: 0 };
    search.branch(&order, goal.formula.of(&[0; TYPES]));
    search.best.0
}

fn step(Goal { formula, .. }: &Goal, kind: usize) -> Measures {
    Measures { difficulty: formula.difficulty.each[kind], intensity: formula.intensity.each[kind] }
}

fn moved(from: Measures, by: Measures, times: f64) -> Measures {
    Measures {
        difficulty: from.difficulty + times * by.difficulty,
        intensity: from.intensity + times * by.intensity,
    }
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
        for count in (0..=self.most_of(kind)).rev() {
            self.totals[kind] = count;
            let reached = moved(reached, step(self.goal, kind), count.into());
            self.steps += 1;
            if self.steps < MOST_STEPS && self.bound(rest, reached) + PRECISION < self.best.1 {
                self.branch(rest, reached);
            }
        }
    }

    /// Given the other types so far.
    fn most_of(&self, kind: usize) -> u32 {
        let at = |points: usize| points as u32 * u32::from(MOST_IN_GROUP);
        if !self.goal.constrained {
            return at(POINTS);
        }
        if self.totals.iter().filter(|&&total| total > 0).count() as u32 == MOST_TYPES {
            return 0;
        }
        let barred = if SLOW_TYPES.contains(&kind) { FAR_POINTS.len() } else { 0 };
        at(POINTS - barred).min(SIZES.end() - self.totals.iter().sum::<u32>())
    }

    /// The least error if the types that are `left` could be added in fractions. By duality, that is
    /// the most by which the gap exceeds all that they could add, over the ways to weigh the two
    /// measures; and the best way is at the weights' limits, or across some type's step.
    fn bound(&self, left: &[usize], reached: Measures) -> f64 {
        let gap = moved(self.goal.target, reached, -1.0);
        let [wide, high] = [self.goal.weight, 1.0 - self.goal.weight];
        let mut most = [Measures::default(); TYPES];
        for (all, &kind) in most.iter_mut().zip(left) {
            *all = moved(*all, step(self.goal, kind), self.most_of(kind).into());
        }
        let most = &most[..left.len()];
        let excess = |[a, b]: [f64; 2]| {
            let weighed = |each: &Measures| a * each.difficulty + b * each.intensity;
            weighed(&gap) - most.iter().map(|all| weighed(all).max(0.0)).sum::<f64>()
        };
        let across = |all: &Measures| {
            let scale = (wide / all.intensity).min(high / all.difficulty);
            [scale * all.intensity, -scale * all.difficulty]
        };
        let ways = most.iter().map(across).chain([[wide, high], [wide, -high]]);
        // A step of nothing gives no number, which `max` passes over.
        ways.flat_map(|[a, b]| [excess([a, b]), excess([-a, -b])]).fold(0.0, f64::max)
    }
}
