//! A penalised Plackett–Luce model, with ties and a term for the position of play.
//!
//! An item's utility in a ranking is its strength plus the position term times its place in the
//! order of play, from −½ for the first to ½ for the last. A ranking is a series of choices, each
//! with odds of e^utility. Where pairs can tie, a tie is a third outcome (Davidson, 1970); ties in
//! longer rankings take Efron's (1977) approximation.

use std::collections::HashMap;

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

use crate::study::rankings::{Place, Ranking, Rankings};

/// The fit gives up this much log-likelihood for each parameter's square. That is a normal prior of
/// variance 10, and keeps an item that always wins finite.
pub const PENALTY: f64 = 0.05;

/// The items' strengths, then the position term, then the log-odds of a tie.
pub type Parameters = DVector<f64>;
/// An outcome's utility, as the indices and coefficients of the parameters that it sums.
type Utility = Vec<(usize, f64)>;

/// The likelihood of a set of rankings, as a function of the [`Parameters`].
pub struct Model {
    items: usize,
    /// The distinct rankings. Each is evaluated once, so that more answers cost little more.
    patterns: Vec<Pattern>,
    /// The patterns of each participant's rankings.
    pub by_participant: Vec<Vec<usize>>,
    pub has_position: bool,
}

/// A ranking as a series of choices among outcomes.
struct Pattern {
    /// The outcomes, in the order in which they were chosen.
    outcomes: Vec<Utility>,
    /// How many were chosen at once, choice by choice.
    tiers: Vec<usize>,
}

/// The penalised log-likelihood at a point, with its gradient and information (negated Hessian).
pub struct Likelihood {
    pub value: f64,
    pub gradient: Parameters,
    information: DMatrix<f64>,
}

impl Likelihood {
    pub fn factored(self) -> Cholesky<f64, Dyn> {
        self.information.cholesky().expect("the penalty makes it positive definite")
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

    pub fn zeros(&self) -> Parameters {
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

    /// Newton's method, with steps halved until they gain. The likelihood has one maximum.
    pub fn fit(&self, weights: &[f64], start: &Parameters) -> Parameters {
        const MAX_STEPS: usize = 200;
        const TOLERANCE: f64 = 1e-6;
        let mut point = start.clone();
        let mut here = self.likelihood(weights, &point);
        for _ in 0..MAX_STEPS {
            let (value, gradient) = (here.value, here.gradient.clone());
            let mut step = here.factored().solve(&gradient);
            loop {
                if step.amax() < TOLERANCE {
                    return point + step;
                }
                here = self.likelihood(weights, &(&point + &step));
                // Near the maximum a true gain can be smaller than the sum's rounding.
                if here.value >= value - 1e-12 * value.abs() {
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
            value: -PENALTY * point.norm_squared(),
            gradient: point * (-2.0 * PENALTY),
            information: DMatrix::from_diagonal_element(point.len(), point.len(), 2.0 * PENALTY),
        };
        let mut derivatives = Derivatives::default();
        for (pattern, &weight) in self.patterns.iter().zip(weights).filter(|(_, w)| **w > 0.0) {
            likelihood.value += weight * derivatives.evaluate(pattern, point);
            let size = pattern.outcomes.len();
            for (row, utility) in pattern.outcomes.iter().enumerate() {
                for &(i, share) in utility {
                    likelihood.gradient[i] += weight * share * derivatives.gradient[row];
                    let entries = &derivatives.information[row * size..];
                    for (other, entry) in pattern.outcomes.iter().zip(entries) {
                        for &(j, other_share) in other {
                            likelihood.information[(j, i)] += weight * share * other_share * entry;
                        }
                    }
                }
            }
        }
        likelihood
    }

    /// The gradient of each participant's log-likelihood, without its zeros.
    pub fn participant_gradients(&self, point: &Parameters) -> Vec<Vec<(usize, f64)>> {
        let mut derivatives = Derivatives::default();
        let gradient_of = |patterns: &Vec<usize>| {
            let mut gradient = self.zeros();
            for pattern in patterns.iter().map(|&index| &self.patterns[index]) {
                derivatives.evaluate(pattern, point);
                for (utility, partial) in pattern.outcomes.iter().zip(&derivatives.gradient) {
                    utility.iter().for_each(|&(i, share)| gradient[i] += share * partial);
                }
            }
            gradient.iter().copied().enumerate().filter(|&(_, partial)| partial != 0.0).collect()
        };
        self.by_participant.iter().map(gradient_of).collect()
    }
}

/// Whether the order of play varies. If not, an item's position cannot be told from its strength.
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
        let utility = |place: &Place| {
            let position = place.position.filter(|_| has_position);
            let lateness = position.map(|position| (position_term, position as f64 / last - 0.5));
            [(place.item, 1.0)].into_iter().chain(lateness).collect()
        };
        let mut outcomes: Vec<Utility> = ranking.places.iter().map(utility).collect();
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

/// Buffers for a pattern's derivatives with respect to its own outcomes' utilities.
#[derive(Default)]
struct Derivatives {
    odds: Vec<f64>,
    chances: Vec<f64>,
    gradient: Vec<f64>,
    information: Vec<f64>,
}

impl Derivatives {
    /// Fills the buffers for a pattern, and returns its log-likelihood.
    fn evaluate(&mut self, Pattern { outcomes, tiers }: &Pattern, point: &Parameters) -> f64 {
        let Self { odds, chances, gradient, information } = self;
        let size = outcomes.len();
        let utility =
            |terms: &Utility| terms.iter().map(|&(i, share)| share * point[i]).sum::<f64>();
        odds.clear();
        odds.extend(outcomes.iter().map(|terms| utility(terms).exp()));
        for (buffer, length) in
            [(&mut *chances, size), (gradient, size), (information, size * size)]
        {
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
                gradient[first + taken] += 1.0;
                for j in first..size {
                    gradient[j] -= chances[j];
                    information[j * size + j] += chances[j];
                    (first..size)
                        .for_each(|k| information[j * size + k] -= chances[j] * chances[k]);
                }
            }
            first += tied;
        }
        likelihood
    }
}
