//! Learns what somebody likes from pairwise choices, by Bayesian logistic regression on the
//! differences of the options' features. The posterior is Laplace's approximation.

use rand::RngExt;

use super::Random;
use crate::math::normal_pair;

/// The prior's variance of each weight. Features should span about 1.
const PRIOR_VARIANCE: f64 = 1.0;
const NEWTON_STEPS: usize = 8;

/// One option that was preferred to another.
pub struct Comparison<const N: usize> {
    pub preferred: [f64; N],
    pub other: [f64; N],
    /// How many independent choices it counts as.
    pub weight: f64,
}

/// A belief about how much each feature is liked.
#[derive(Clone, Debug)]
pub struct Preference<const N: usize> {
    pub weights: [f64; N],
    /// The lower Cholesky factor of the posterior's precision.
    factor: [[f64; N]; N],
}

pub fn dot<const N: usize>(a: &[f64; N], b: &[f64; N]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The logistic function, from arithmetic that is the same on every processor.
fn logistic(x: f64) -> f64 {
    let odds = (0..10).fold(1.0 + x.abs().min(30.0) / 1024.0, |power, _| power * power);
    if x < 0.0 { 1.0 / (1.0 + odds) } else { odds / (1.0 + odds) }
}

impl<const N: usize> Preference<N> {
    pub fn fit(comparisons: &[Comparison<N>]) -> Self {
        let mut model = Self { weights: [0.0; N], factor: [[0.0; N]; N] };
        for _ in 0..NEWTON_STEPS {
            let mut gradient = model.weights.map(|weight| -weight / PRIOR_VARIANCE);
            let mut precision = [[0.0; N]; N];
            (0..N).for_each(|index| precision[index][index] = 1.0 / PRIOR_VARIANCE);
            for Comparison { preferred, other, weight } in comparisons {
                let gap: [f64; N] = std::array::from_fn(|index| preferred[index] - other[index]);
                let chance = logistic(dot(&model.weights, &gap));
                for row in 0..N {
                    gradient[row] += weight * (1.0 - chance) * gap[row];
                    let scale = weight * chance * (1.0 - chance) * gap[row];
                    precision[row].iter_mut().zip(gap).for_each(|(it, by)| *it += scale * by);
                }
            }
            model.factor = cholesky(&precision);
            let step = model.backward(model.forward(gradient));
            model.weights.iter_mut().zip(step).for_each(|(weight, step)| *weight += step);
        }
        model
    }

    /// The standard deviation of one weight.
    pub fn error(&self, index: usize) -> f64 {
        let column = self.forward(std::array::from_fn(|each| f64::from(each == index)));
        dot(&column, &column).sqrt()
    }

    /// The share of the prior's variance that the choices have removed, from 0 to 1.
    pub fn known(&self) -> f64 {
        let variance: f64 = (0..N).map(|index| self.error(index) * self.error(index)).sum();
        (1.0 - variance / (N as f64 * PRIOR_VARIANCE)).max(0.0)
    }

    /// Draws weights from the belief, with its spread multiplied by `spread` (Thompson sampling).
    pub fn sample(&self, spread: f64, random: &mut Random) -> [f64; N] {
        let normal = |_| spread * f64::from(normal_pair::<i32>(random.random()).x);
        let noise = self.backward(std::array::from_fn(normal));
        std::array::from_fn(|index| self.weights[index] + noise[index])
    }

    /// Divides by the factor.
    fn forward(&self, mut vector: [f64; N]) -> [f64; N] {
        for row in 0..N {
            let known: f64 = (0..row).map(|each| self.factor[row][each] * vector[each]).sum();
            vector[row] = (vector[row] - known) / self.factor[row][row];
        }
        vector
    }

    /// Divides by the factor's transpose.
    fn backward(&self, mut vector: [f64; N]) -> [f64; N] {
        for row in (0..N).rev() {
            let known: f64 = (row + 1..N).map(|each| self.factor[each][row] * vector[each]).sum();
            vector[row] = (vector[row] - known) / self.factor[row][row];
        }
        vector
    }
}

fn cholesky<const N: usize>(matrix: &[[f64; N]; N]) -> [[f64; N]; N] {
    let mut factor = [[0.0; N]; N];
    for row in 0..N {
        for column in 0..=row {
            let rest = matrix[row][column] - dot(&factor[row], &factor[column]);
            factor[row][column] =
                if row == column { rest.sqrt() } else { rest / factor[column][column] };
        }
    }
    factor
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn its_errors_are_honest_and_shrink_with_more_choices() {
        let mut random = Random::seed_from_u64(1);
        let prior = Preference::<6>::fit(&[]);
        assert_eq!((prior.weights, prior.known()), ([0.0; 6], 0.0));
        let mut mean_known = Vec::new();
        for choices in [10, 300] {
            let (mut covered, mut known) = (0, 0.0);
            for _ in 0..100 {
                let truth = prior.sample(1.0, &mut random);
                let mut compare = |_| {
                    let [a, b]: [[f64; 6]; 2] = random.random();
                    let chance = 1.0 / (1.0 + (dot(&truth, &b) - dot(&truth, &a)).exp());
                    let (preferred, other) =
                        if random.random_bool(chance) { (a, b) } else { (b, a) };
                    Comparison { preferred, other, weight: 1.0 }
                };
                let model = Preference::fit(&(0..choices).map(&mut compare).collect::<Vec<_>>());
                let is_covered =
                    |&it: &usize| (model.weights[it] - truth[it]).abs() < 1.96 * model.error(it);
                covered += (0..6).filter(is_covered).count();
                known += model.known() / 100.0;
            }
            // Three standard errors around 95% of 600.
            assert!((554..=586).contains(&covered), "{covered} with {choices} choices");
            mean_known.push(known);
        }
        assert!(mean_known[0] < 0.4 && mean_known[1] > 0.8, "{mean_known:?}");
    }
}
