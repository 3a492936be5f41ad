//! Runs a network on an observation in each lane.

use std::sync::Arc;

use super::action::OPTIONS;
use super::description::{DESCRIPTION_SIZE, Description};
use super::layer::{Layer, TILE, quantise, value};
use super::network::{Network, Widths};
use super::observation::{ABILITY_SIZE, Features, MORE_ABILITY_SIZE, Observation};
use crate::math::{Real, Word};

/// The scores of an action's options. Standing still and casting nothing score 0.
pub struct Logits<R> {
    pub direction: [R; OPTIONS[0]],
    /// For each ability: casting it, each lead, each side, and one that is not used.
    pub casts: [[R; TILE]; 3],
}

/// A network, with the characters of each lane and the memory that it works in.
pub struct Inference<W> {
    network: Arc<Network>,
    /// What the sums of the first layer start from, and then those of each ability's.
    offsets: Vec<W>,
    /// The last characters that were loaded, and their offsets. The next are usually the same.
    cached: Option<(Description, Vec<i32>)>,
    /// The biases of the layers that have no offsets, in every lane.
    biases: [Vec<W>; 4],
    /// The inputs of the first layer: the fight's, and then the sum of the abilities'.
    inputs: Vec<W>,
    /// The outputs of the layers that have these names.
    ability: [Vec<W>; 3],
    first: Vec<W>,
    second: Vec<W>,
    intent: Vec<W>,
    choice: Vec<W>,
}

impl<W: Word> Inference<W> {
    /// `like` is any word with the right number of lanes.
    pub fn new(like: W, network: Arc<Network>) -> Self {
        let Widths { ability, first: first_width, second: second_width, .. } = network.widths;
        let [.., second, direction, intent, choice, cast] = &network.layers;
        let intent_biases = added(&intent.biases, &choice.biases);
        let in_lanes = |biases: &Vec<i32>| biases.iter().map(|&bias| like.constant(bias)).collect();
        Self {
            offsets: vec![like; first_width + 3 * ability],
            cached: None,
            biases: [&second.biases, &direction.biases, &intent_biases, &cast.biases].map(in_lanes),
            inputs: vec![like; (network.widths.features.sizes()[0] + ability) / 2],
            ability: [(); 3].map(|()| vec![like; ability / 2]),
            first: vec![like; first_width / 2],
            second: vec![like; second_width / 2],
            intent: vec![like; ability],
            choice: vec![like; ability / 2],
            network,
        }
    }

    /// Runs the layers that read the characters, for the match in `lane`.
    pub fn load(&mut self, lane: usize, description: &Description) {
        self.cached.take_if(|(cached, _)| cached != description);
        let (_, offsets) =
            self.cached.get_or_insert_with(|| (*description, offsets(&self.network, description)));
        for (word, &offset) in self.offsets.iter_mut().zip(&*offsets) {
            word.set_lane(lane, offset);
        }
    }

    #[inline(always)]
    pub fn evaluate(&mut self, observation: &Observation<W::Real>) -> Logits<W::Real> {
        // With constant sizes, the loops over the features compile without checks of bounds.
        match self.network.widths.features {
            Features::Classic => {
                self.encode::<{ ABILITY_SIZE / 2 }>(Features::Classic, observation)
            }
            Features::All => self
                .encode::<{ (ABILITY_SIZE + MORE_ABILITY_SIZE) / 2 }>(Features::All, observation),
        }
        let [.., first, second, direction, intent, choice, cast] = &self.network.layers;
        let [second_biases, direction_biases, intent_biases, cast_biases] = &self.biases;
        let first_offsets = &self.offsets[..self.network.widths.first];
        first.hidden(&self.inputs, first_offsets, &mut self.first);
        second.hidden(&self.first, second_biases, &mut self.second);

        let zero = observation.fight[0].constant(0.0);
        let mut logits = Logits { direction: [zero; _], casts: [[zero; _]; 3] };
        let mut sums = [self.inputs[0]; TILE];
        direction.linear(&self.second, direction_biases, &mut sums);
        for (logit, sum) in logits.direction[1..].iter_mut().zip(&sums) {
            *logit = value(*sum);
        }
        intent.linear(&self.second, intent_biases, &mut self.intent);
        for (encoded, logits) in self.ability.iter().zip(&mut logits.casts) {
            choice.hidden(encoded, &self.intent, &mut self.choice);
            cast.linear(&self.choice, cast_biases, &mut sums);
            for at in 0..TILE {
                logits[at] = value(sums[at]);
            }
        }
        logits
    }

    /// Sets the first layer's inputs. An ability's features take up `WORDS` words.
    #[inline(always)]
    fn encode<const WORDS: usize>(
        &mut self,
        features: Features,
        observation: &Observation<W::Real>,
    ) {
        let [_, _, _, _, _, ability, ..] = &self.network.layers;
        let ability_offsets = &self.offsets[self.network.widths.first..];
        for (slot, offsets) in ability_offsets.chunks_exact(self.intent.len()).enumerate() {
            let mut inputs = [offsets[0]; WORDS];
            quantise(&observation.abilities[slot], &mut inputs);
            ability.hidden(&inputs, offsets, &mut self.ability[slot]);
        }
        let [fight_size, ..] = features.sizes();
        quantise(&observation.fight[..fight_size], &mut self.inputs);
        let [a, b, c] = &self.ability;
        for (at, total) in self.inputs[fight_size / 2..].iter_mut().enumerate() {
            *total = a[at].plus(b[at]).plus(c[at]);
        }
    }
}

/// What the characters add to the biases of the first layer, and then to those of each ability's.
fn offsets(network: &Network, description: &Description) -> Vec<i32> {
    let [stats, matchup, first_offset, role, ability_offset, ability, first, ..] = &network.layers;
    let hidden = |layer: &Layer, inputs: &[i32]| {
        let mut outputs = vec![0; layer.biases.len() / 2];
        layer.hidden(inputs, &layer.biases, &mut outputs);
        outputs
    };
    let offset = |layer: &Layer, inputs: &[i32], next: &Layer| {
        let mut sums = vec![0; layer.biases.len()];
        layer.linear(inputs, &added(&layer.biases, &next.biases), &mut sums);
        sums
    };
    let each = description.each_ref().map(|features| {
        let mut inputs = [0; DESCRIPTION_SIZE / 2];
        quantise(features, &mut inputs);
        hidden(stats, &inputs[..network.widths.features.sizes()[2] / 2])
    });
    let total = |three: &[Vec<i32>]| added(&added(&three[0], &three[1]), &three[2]);
    let both = hidden(matchup, &[total(&each[..3]), total(&each[3..])].concat());
    let mut offsets = offset(first_offset, &both, first);
    for own in &each[..3] {
        offsets.extend(offset(ability_offset, &hidden(role, &[&own[..], &both].concat()), ability));
    }
    offsets
}

fn added(first: &[i32], second: &[i32]) -> Vec<i32> {
    first.iter().zip(second).map(|(a, b)| a.wrapping_add(*b)).collect()
}
