//! Small fully connected networks that learn by mutation alone.

use rand::RngExt;

use crate::math::normal_pair;
use crate::search::Random;

/// A network's shape, and how it mutates.
pub struct NetworkConfig {
    /// The sizes of the layers, from the inputs to the outputs.
    pub layers: &'static [usize],
    pub activation: fn(&mut [f32]),
    /// Weights start within ± the first, and stay within ± the second.
    pub initial_weight: f32,
    pub max_weight: f32,
    pub mutation_chance: f64,
    pub mutation_sd: f32,
}

/// A multilayer perceptron.
#[derive(Clone)]
pub struct Network {
    config: &'static NetworkConfig,
    /// For each layer its biases, and then a row for each of its inputs.
    weights: Vec<f32>,
}

/// A continued fraction that is within 0.0001, because a library's tanh differs between platforms.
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

const MAX_WIDTH: usize = 96;

/// A layer's weighted sums, before the activation function.
pub type Sums = [f32; MAX_WIDTH];

impl Network {
    pub fn random(config: &'static NetworkConfig, random: &mut Random) -> Self {
        let count = config.layers.windows(2).map(|pair| (pair[0] + 1) * pair[1]).sum();
        let reach = config.initial_weight;
        Self { config, weights: (0..count).map(|_| random.random_range(-reach..=reach)).collect() }
    }

    pub fn mutated(&self, random: &mut Random) -> Self {
        let NetworkConfig { max_weight, mutation_chance, mutation_sd, .. } = *self.config;
        let mutate = |&weight: &f32| {
            if !random.random_bool(mutation_chance) {
                return weight;
            }
            let noise = normal_pair::<i32>(random.random()).x;
            (weight + mutation_sd * noise).clamp(-max_weight, max_weight)
        };
        Self { weights: self.weights.iter().map(mutate).collect(), ..*self }
    }

    /// The first layer's weighted sums.
    pub fn sums(&self, inputs: &[f32]) -> Sums {
        weighted_sums(&self.weights, inputs, self.config.layers[1])
    }

    /// Updates the sums for a change of one input, which is much quicker than [`Self::sums`].
    pub fn change_input(&self, sums: &mut Sums, input: usize, by: f32) {
        let width = self.config.layers[1];
        add_row(&mut sums[..width], &self.weights[(input + 1) * width..], by);
    }

    /// The outputs, from the first layer's sums. Only their order matters, so none is activated.
    pub fn outputs(&self, mut sums: Sums) -> Sums {
        let mut weights = &self.weights[..];
        for three in self.config.layers.windows(3) {
            weights = &weights[(three[0] + 1) * three[1]..];
            (self.config.activation)(&mut sums[..three[1]]);
            sums = weighted_sums(weights, &sums[..three[1]], three[2]);
        }
        sums
    }
}

fn weighted_sums(weights: &[f32], inputs: &[f32], width: usize) -> Sums {
    let mut sums = [0.0; MAX_WIDTH];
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
    fn the_activations_are_within_a_ten_thousandth() {
        for x in (-2000..2000).map(|step| step as f32 / 100.0) {
            let (mut first, mut second) = ([x], [x]);
            tanh(&mut first);
            sigmoid(&mut second);
            assert!((first[0] - x.tanh()).abs() < 1e-4, "{x}");
            assert!((second[0] - 1.0 / (1.0 + (-x).exp())).abs() < 1e-4, "{x}");
        }
    }

    #[test]
    fn it_computes_its_layers_and_keeps_its_weights_in_bounds() {
        static CONFIG: NetworkConfig = NetworkConfig {
            layers: &[2, 2, 1],
            activation: tanh,
            initial_weight: 1.0,
            max_weight: 2.0,
            mutation_chance: 1.0,
            mutation_sd: 9.0,
        };
        let weights = vec![0.1, 0.2, 1.0, 0.0, 0.5, -1.0, 0.3, 2.0, -1.0];
        let network = Network { config: &CONFIG, weights };
        let mut sums = network.sums(&[0.0, 1.0]);
        network.change_input(&mut sums, 0, 0.4);
        let expected = 0.3 + 2.0 * 1.0_f32.tanh() - (-0.8_f32).tanh();
        assert!((network.outputs(sums)[0] - expected).abs() < 1e-4);
        let mut random = Random::seed_from_u64(1);
        let mutant = Network::random(&CONFIG, &mut random).mutated(&mut random).weights;
        assert!(mutant.len() == 9 && mutant.iter().all(|weight| weight.abs() <= 2.0));
        assert!(mutant.iter().any(|weight| weight.abs() == 2.0));
    }
}
