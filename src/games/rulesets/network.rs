//! Small fully connected networks that learn by mutation alone.

use rand::RngExt;

use crate::math::normal_pair;
use crate::search::Random;

pub struct Design {
    /// From the inputs to the outputs.
    pub layers: &'static [usize],
    pub squash: fn(&mut [f32]),
    /// Weights start within ± the first, and stay within ± the second.
    pub first_weights: f32,
    pub most_weight: f32,
    pub mutation_chance: f64,
    pub mutation_spread: f32,
}

#[derive(Clone)]
pub struct Network {
    design: &'static Design,
    /// For each layer its biases, and then a row for each of its inputs.
    weights: Vec<f32>,
}

/// Within 0.0001, by a continued fraction. A library's tanh differs between platforms.
pub fn tanh(values: &mut [f32]) {
    for value in values {
        let x = value.clamp(-4.97, 4.97);
        let square = x * x;
        *value = x * (135_135.0 + square * (17_325.0 + square * (378.0 + square)))
            / (135_135.0 + square * (62_370.0 + square * (3150.0 + square * 28.0)));
    }
}

pub fn sigmoid(values: &mut [f32]) {
    values.iter_mut().for_each(|value| *value *= 0.5);
    tanh(values);
    values.iter_mut().for_each(|value| *value = 0.5 + 0.5 * *value);
}

const WIDEST: usize = 96;

/// A layer's sums before they are squashed.
pub type Sums = [f32; WIDEST];

impl Network {
    pub fn random(design: &'static Design, random: &mut Random) -> Self {
        let count = design.layers.windows(2).map(|pair| (pair[0] + 1) * pair[1]).sum();
        let reach = design.first_weights;
        Self { design, weights: (0..count).map(|_| random.random_range(-reach..=reach)).collect() }
    }

    pub fn mutated(&self, random: &mut Random) -> Self {
        let Design { most_weight, mutation_chance, mutation_spread, .. } = *self.design;
        let mutate = |&weight: &f32| {
            if !random.random_bool(mutation_chance) {
                return weight;
            }
            let noise = normal_pair::<i32>(random.random()).x;
            (weight + mutation_spread * noise).clamp(-most_weight, most_weight)
        };
        Self { weights: self.weights.iter().map(mutate).collect(), ..*self }
    }

    /// The first layer's.
    pub fn sums(&self, inputs: &[f32]) -> Sums {
        weigh(&self.weights, inputs, self.design.layers[1])
    }

    /// Much quicker than [`Self::sums`], where few inputs change.
    pub fn change_input(&self, sums: &mut Sums, input: usize, by: f32) {
        let width = self.design.layers[1];
        add_row(&mut sums[..width], &self.weights[(input + 1) * width..], by);
    }

    /// The outputs, from the first layer's sums. They are left unsquashed, which keeps their order.
    pub fn outputs(&self, mut sums: Sums) -> Sums {
        let mut weights = &self.weights[..];
        for three in self.design.layers.windows(3) {
            weights = &weights[(three[0] + 1) * three[1]..];
            (self.design.squash)(&mut sums[..three[1]]);
            sums = weigh(weights, &sums[..three[1]], three[2]);
        }
        sums
    }
}

fn weigh(weights: &[f32], inputs: &[f32], width: usize) -> Sums {
    let mut sums = [0.0; WIDEST];
    sums[..width].copy_from_slice(&weights[..width]);
    for (row, &input) in weights[width..].chunks_exact(width).zip(inputs) {
        add_row(&mut sums[..width], row, input);
    }
    sums
}

fn add_row(sums: &mut [f32], row: &[f32], times: f32) {
    sums.iter_mut().zip(row).for_each(|(sum, weight)| *sum += weight * times);
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;

    #[test]
    fn the_squashes_are_within_a_ten_thousandth() {
        for x in (-2000..2000).map(|step| step as f32 / 100.0) {
            let (mut first, mut second) = ([x], [x]);
            tanh(&mut first);
            sigmoid(&mut second);
            assert!(
                (first[0] - x.tanh()).abs() < 1e-4
                    && (second[0] - 1.0 / (1.0 + (-x).exp())).abs() < 1e-4,
                "{x}"
            );
        }
    }

    #[test]
    fn it_computes_its_layers_and_keeps_its_weights_in_bounds() {
        static DESIGN: Design = Design {
            layers: &[2, 2, 1],
            squash: tanh,
            first_weights: 1.0,
            most_weight: 2.0,
            mutation_chance: 1.0,
            mutation_spread: 9.0,
        };
        let network = Network {
            design: &DESIGN,
            weights: vec![0.1, 0.2, 1.0, 0.0, 0.5, -1.0, 0.3, 2.0, -1.0],
        };
        let mut sums = network.sums(&[0.0, 1.0]);
        network.change_input(&mut sums, 0, 0.4);
        assert!(
            (network.outputs(sums)[0] - (0.3 + 2.0 * 1.0_f32.tanh() - (-0.8_f32).tanh())).abs()
                < 1e-4
        );
        let mut random = Random::seed_from_u64(1);
        let wild = Network::random(&DESIGN, &mut random).mutated(&mut random).weights;
        assert!(
            wild.len() == 9
                && wild.iter().all(|w| w.abs() <= 2.0)
                && wild.iter().any(|w| w.abs() == 2.0)
        );
    }
}
