//! A penalised Plackett–Luce model, with ties and a term for the position of play.
//!
//! An item's appeal in a ranking is its strength plus the position term times its place in the
//! order of play, from −½ for the first to ½ for the last. A ranking is a series of choices, each
//! with odds of e^appeal. Where pairs can tie, a tie is a third outcome (Davidson, 1970); ties in
//! longer rankings take Efron's (1977) approximation.

use std::collections::HashMap;

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

use crate::study::rankings::{Place, Ranking, Rankings};

/// The fit gives up this much log-likelihood for each parameter's square. That is a normal prior of
/// variance 10, and keeps an item that always wins finite.
pub const PENALTY: f64 = 0.05;

/// The items' strengths, then the position term, then the log-odds of a tie.
pub type Parameters = DVector<f64>;
/// A weighted sum of parameters.
type Appeal = Vec<(usize, f64)>;

pub struct Model {
    items: usize,
    /// Like rankings are worked out once, so that more answers cost little more.
    patterns: Vec<Pattern>,
    /// The patterns of each participant's rankings.
    pub by_participant: Vec<Vec<usize>>,
    pub has_position: bool,
}

struct Pattern {
    /// In the order in which they were chosen.
    outcomes: Vec<Appeal>,
    /// How many were chosen at once, choice by choice.
    tiers: Vec<usize>,
}

/// The penalised log-likelihood at a point, with its gradient and its Hessian negated.
pub struct Likelihood {
    pub height: f64,
    pub slope: Parameters,
    curvature: DMatrix<f64>,
}

impl Likelihood {
    pub fn factored(self) -> Cholesky<f64, Dyn> {
        self.curvature.cholesky().expect("the penalty makes it positive definite")
    }
}

impl Model {
    pub fn new(data: &Rankings) -> Self {
        let items = data.items.len();
        let is_tied_pair = |r: &Ranking| r.places.len() == 2 && r.tiers().count() == 1;
        let pairs_tie = data.rankings.iter().any(is_tied_pair);
        let has_position = positions_vary(data);
        let mut indices: HashMap<&[Place], usize> = HashMap::new();
        let mut patterns = Vec::new();
        let mut by_participant = vec![Vec::new(); data.participants];
        for ranking in &data.rankings {
            let index = *indices.entry(&ranking.places).or_insert_with(|| {
                patterns.push(Pattern::new(ranking, items, has_position, pairs_tie));
                patterns.len() - 1
            });
            by_participant[ranking.participant].push(index);
        }
        Self { items, patterns, by_participant, has_position }
    }

    pub fn origin(&self) -> Parameters {
        Parameters::zeros(self.items + 2)
    }

    /// Roughly the arithmetic of one Newton step.
    pub fn cost(&self) -> usize {
        let patterns: usize = self.patterns.iter().map(|p| 10 * p.outcomes.len().pow(2)).sum();
        patterns + self.items.pow(3) / 3
    }

    /// How often each pattern occurs among `participants`, who may repeat.
    pub fn weights(&self, participants: impl IntoIterator<Item = usize>) -> Vec<f64> {
        let mut weights = vec![0.0; self.patterns.len()];
        for participant in participants {
            self.by_participant[participant].iter().for_each(|&pattern| weights[pattern] += 1.0);
        }
        weights
    }

    /// Newton's method, with steps halved until they climb. The surface has one summit.
    pub fn fit(&self, weights: &[f64], start: &Parameters) -> Parameters {
        const MOST_STEPS: usize = 200;
        const CLOSE_ENOUGH: f64 = 1e-6;
        let mut point = start.clone();
        let mut here = self.likelihood(weights, &point);
        for _ in 0..MOST_STEPS {
            let (height, slope) = (here.height, here.slope.clone());
            let mut step = here.factored().solve(&slope);
            loop {
                if step.amax() < CLOSE_ENOUGH {
                    return point + step;
                }
                here = self.likelihood(weights, &(&point + &step));
                // Near the summit a true gain can be smaller than the sum's rounding.
                if here.height >= height - 1e-12 * height.abs() {
                    break;
                }
                step /= 2.0;
            }
            point += step;
        }
        point
    }

    pub fn likelihood(&self, weights: &[f64], point: &Parameters) -> Likelihood {
        let mut likelihood = Likelihood {
            height: -PENALTY * point.norm_squared(),
            slope: point * (-2.0 * PENALTY),
            curvature: DMatrix::from_diagonal_element(point.len(), point.len(), 2.0 * PENALTY),
        };
        let mut local = Local::default();
        for (pattern, &weight) in self.patterns.iter().zip(weights).filter(|(_, w)| **w > 0.0) {
            likelihood.height += weight * local.work_out(pattern, point);
            let size = pattern.outcomes.len();
            for (row, appeal) in pattern.outcomes.iter().enumerate() {
                for &(i, share) in appeal {
                    likelihood.slope[i] += weight * share * local.slope[row];
                    for (other, bend) in pattern.outcomes.iter().zip(&local.curvature[row * size..])
                    {
                        for &(j, other_share) in other {
                            likelihood.curvature[(j, i)] += weight * share * other_share * bend;
                        }
                    }
                }
            }
        }
        likelihood
    }

    /// The gradient of each participant's log-likelihood, without its zeros.
    pub fn pulls(&self, point: &Parameters) -> Vec<Vec<(usize, f64)>> {
        let mut local = Local::default();
        let pull = |patterns: &Vec<usize>| {
            let mut slope = self.origin();
            for pattern in patterns.iter().map(|&index| &self.patterns[index]) {
                local.work_out(pattern, point);
                for (appeal, rise) in pattern.outcomes.iter().zip(&local.slope) {
                    appeal.iter().for_each(|&(i, share)| slope[i] += share * rise);
                }
            }
            slope.iter().copied().enumerate().filter(|&(_, rise)| rise != 0.0).collect()
        };
        self.by_participant.iter().map(pull).collect()
    }
}

/// In a fixed order of play, an item's position cannot be told from its strength.
fn positions_vary(data: &Rankings) -> bool {
    let mut first_seen: HashMap<Vec<usize>, Vec<Option<usize>>> = HashMap::new();
    data.rankings.iter().filter(|ranking| ranking.places[0].position.is_some()).any(|ranking| {
        let mut places: Vec<_> = ranking.places.iter().map(|p| (p.item, p.position)).collect();
        places.sort_unstable();
        let (items, positions): (Vec<_>, Vec<_>) = places.into_iter().unzip();
        *first_seen.entry(items).or_insert_with(|| positions.clone()) != positions
    })
}

impl Pattern {
    fn new(ranking: &Ranking, items: usize, has_position: bool, pairs_tie: bool) -> Self {
        let (position_term, tie_term) = (items, items + 1);
        let last = (ranking.places.len() - 1) as f64;
        let appeal = |place: &Place| {
            let position = place.position.filter(|_| has_position);
            let lateness = position.map(|position| (position_term, position as f64 / last - 0.5));
            [(place.item, 1.0)].into_iter().chain(lateness).collect()
        };
        let mut outcomes: Vec<Appeal> = ranking.places.iter().map(appeal).collect();
        match ranking.places[..] {
            [a, b] if pairs_tie => {
                let tie = vec![(a.item, 0.5), (b.item, 0.5), (tie_term, 1.0)];
                outcomes.insert(if a.ahead == b.ahead { 0 } else { 2 }, tie);
                Self { outcomes, tiers: vec![1] }
            }
            _ => Self { outcomes, tiers: ranking.tiers().map(<[_]>::len).collect() },
        }
    }
}

/// A pattern's derivatives by its own outcomes' appeals.
#[derive(Default)]
struct Local {
    odds: Vec<f64>,
    chances: Vec<f64>,
    slope: Vec<f64>,
    curvature: Vec<f64>,
}

impl Local {
    /// Returns the log-likelihood.
    fn work_out(&mut self, Pattern { outcomes, tiers }: &Pattern, point: &Parameters) -> f64 {
        let Self { odds, chances, slope, curvature } = self;
        let size = outcomes.len();
        let appeal = |terms: &Appeal| terms.iter().map(|&(i, share)| share * point[i]).sum::<f64>();
        odds.clear();
        odds.extend(outcomes.iter().map(|terms| appeal(terms).exp()));
        for (buffer, length) in [(&mut *chances, size), (slope, size), (curvature, size * size)] {
            buffer.clear();
            buffer.resize(length, 0.0);
        }
        let (mut likelihood, mut first) = (0.0, 0);
        for &tied in tiers {
            for taken in 0..tied {
                // Nobody knows which of the tied went already, so each is still there in part.
                let left = 1.0 - taken as f64 / tied as f64;
                let weight = |k: usize| odds[k] * if k < first + tied { left } else { 1.0 };
                let total: f64 = (first..size).map(weight).sum();
                (first..size).for_each(|k| chances[k] = weight(k) / total);
                likelihood += (odds[first + taken] / total).ln();
                self.slope[first + taken] += 1.0;
                for j in first..size {
                    self.slope[j] -= chances[j];
                    self.curvature[j * size + j] += chances[j];
                    (first..size)
                        .for_each(|k| self.curvature[j * size + k] -= chances[j] * chances[k]);
                }
            }
            first += tied;
        }
        likelihood
    }
}
