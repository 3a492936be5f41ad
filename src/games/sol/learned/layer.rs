//! A dense layer in fixed point. Integer sums are exact in any order, so every processor and
//! every vector width gives the same bits.
//!
//! Inputs and weights have 16 bits, and go two to a word, as the processors' dot products take them.

use crate::math::{Real, Word};

/// How many bits of an input, of a weight and of a sum lie after the binary point.
const INPUT_BITS: u32 = 8;
pub const WEIGHT_BITS: u32 = 12;
pub const SUM_BITS: u32 = INPUT_BITS + WEIGHT_BITS;
/// A neuron gives just under 32 at most, so that the sum of three still has 16 bits.
const MAX_SUM: i32 = (32 << SUM_BITS) - 1;
/// This many outputs are summed at once, each in a register.
pub const TILE: usize = 8;

/// The weights and biases of a layer.
#[derive(Debug)]
pub struct Layer {
    /// Tile after tile, each with one entry for each pair of inputs.
    weights: Vec<[i32; TILE]>,
    pub biases: Vec<i32>,
}

impl Layer {
    /// `weights` has a row for each output. The inputs must be even in number, and the outputs a
    /// multiple of [`TILE`].
    pub fn new(weights: &[i16], biases: Vec<i32>) -> Self {
        let inputs = weights.len() / biases.len();
        let tile = |first_row: usize| {
            (0..inputs).step_by(2).map(move |column| {
                std::array::from_fn(|row| {
                    let at = (first_row + row) * inputs + column;
                    pair(i32::from(weights[at]), i32::from(weights[at + 1]))
                })
            })
        };
        Self { weights: (0..biases.len()).step_by(TILE).flat_map(tile).collect(), biases }
    }

    /// The weights as [`new`](Self::new) takes them.
    pub fn rows(&self) -> Vec<i32> {
        let pairs = self.weights.len() * TILE / self.biases.len();
        let row = |output: usize| {
            let words = self.weights[output / TILE * pairs..][..pairs].iter();
            words.flat_map(move |tile| [tile[output % TILE] << 16 >> 16, tile[output % TILE] >> 16])
        };
        (0..self.biases.len()).flat_map(row).collect()
    }

    /// Sets `outputs` to the rectified sums, as the next layer's inputs. The sums start from
    /// `starts`, which stand in for the biases.
    #[inline(always)]
    pub fn hidden<W: Word>(&self, inputs: &[W], starts: &[W], outputs: &mut [W]) {
        let tiles = self.weights.chunks_exact(inputs.len()).zip(starts.as_chunks().0);
        for ((weights, starts), outputs) in tiles.zip(outputs.as_chunks_mut::<{ TILE / 2 }>().0) {
            let sums = sum_tile(weights, inputs, *starts);
            for at in 0..TILE / 2 {
                outputs[at] =
                    rectified(sums[2 * at]) ^ rectified(sums[2 * at + 1]).shifted_left(16);
            }
        }
    }

    /// Sets `sums` to `starts` plus the weighted `inputs`.
    #[inline(always)]
    pub fn linear<W: Word>(&self, inputs: &[W], starts: &[W], sums: &mut [W]) {
        let tiles = self.weights.chunks_exact(inputs.len()).zip(starts.as_chunks().0);
        for ((weights, starts), sums) in tiles.zip(sums.as_chunks_mut().0) {
            *sums = sum_tile(weights, inputs, *starts);
        }
    }
}

#[inline(always)]
fn sum_tile<W: Word>(weights: &[[i32; TILE]], inputs: &[W], mut sums: [W; TILE]) -> [W; TILE] {
    for (input, weights) in inputs.iter().zip(weights) {
        for row in 0..TILE {
            sums[row] = sums[row].plus(input.dot_halves(weights[row]));
        }
    }
    sums
}

#[inline(always)]
fn rectified<W: Word>(sum: W) -> W {
    sum.clamped(0, MAX_SUM).shifted_right(WEIGHT_BITS)
}

#[inline(always)]
fn pair<W: Word>(low: W, high: W) -> W {
    (low & 0xffff) ^ high.shifted_left(16)
}

/// Turns features into a layer's inputs.
#[inline(always)]
pub fn quantise<R: Real>(features: &[R], inputs: &mut [R::Word]) {
    const ONE: f32 = (1 << INPUT_BITS) as f32;
    for (input, [low, high]) in inputs.iter_mut().zip(features.as_chunks().0) {
        *input = pair((*low * ONE).truncated(), (*high * ONE).truncated());
    }
}

/// The number that a sum stands for.
#[inline(always)]
pub fn value<W: Word>(sum: W) -> W::Real {
    sum.to_real() * (1.0 / (1 << SUM_BITS) as f32)
}
