//! Moves the genes of a roster's members a little, until every match-up is near its target.
//!
//! There are far more genes than match-ups. So it measures how each match-up depends on each gene,
//! and then takes the smallest steps that would cancel the misses.

use super::match_ups::{MatchUps, pairs};
use super::matches::Matches;
use super::picking::PICKING_SHARE;
use crate::games::sol::atlas::{Bounds, change_genes};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character};
use crate::search::preference::dot;

const GENES: usize = Character::GENES.len() + 3 * Ability::GENES.len();
/// The variants of a pair that measure its slopes, and the matches that each plays.
const VARIANTS: usize = 2 * (2 * GENES).next_power_of_two();
const VARIANT_MATCHES: u32 = 16;
/// How far each gene of a variant is moved, and how far tuning may move it, as shares of its range.
const VARIANT_OFFSET: f64 = 0.05;
const MAX_OFFSET: f64 = 0.25;
/// The matches that measure each match-up before a later step, and the share of the misses that the
/// step is to cancel. The last misses are partly noise.
const STEPS: [(u32, f64); 5] = [(400, 1.0), (600, 1.0), (800, 1.0), (1000, 0.8), (1200, 0.5)];
/// Enough passes over the match-ups for a step to converge.
const PASSES: usize = 40;

/// A number for each of a character's genes.
type Genes = [f64; GENES];

/// How much the first member's share of a match-up rises with each gene of each member.
struct Slopes {
    members: [usize; 2],
    genes: [Genes; 2],
}

pub(super) async fn tune(
    matches: &mut Matches,
    picked: Vec<Character>,
    targets: &MatchUps,
) -> Vec<Character> {
    let bounds = matches.settings.base.bounds.clone();
    let met: Vec<_> = pairs(picked.len()).collect();
    let report = |matches: &Matches, done: f64| matches.runner.report(PICKING_SHARE + 0.5 * done);
    let misses = |shares: &[f64], gain: f64| -> Vec<f64> {
        met.iter().zip(shares).map(|(&[a, b], is)| gain * (is - targets.shares[a][b])).collect()
    };
    let members = |offsets: &[Genes]| -> Vec<Character> {
        picked.iter().zip(offsets).map(|(each, offsets)| moved(each, offsets, &bounds)).collect()
    };

    let (mut slopes, mut shares) = (Vec::new(), Vec::new());
    for (index, &members) in met.iter().enumerate() {
        report(matches, 0.5 * index as f64 / met.len() as f64);
        let (share, genes) = measure(matches, members.map(|it| &picked[it]), &bounds).await;
        shares.push(share);
        slopes.push(Slopes { members, genes });
    }
    let mut offsets = vec![[0.0; GENES]; picked.len()];
    cancel(&misses(&shares, 1.0), &slopes, &mut offsets);
    for (step, (games, gain)) in STEPS.into_iter().enumerate() {
        report(matches, 0.5 + 0.5 * step as f64 / STEPS.len() as f64);
        let members = members(&offsets);
        let seated: Vec<_> = met.iter().map(|pair| pair.map(|index| &members[index])).collect();
        cancel(&misses(&matches.shares(&seated, games).await, gain), &slopes, &mut offsets);
    }
    members(&offsets)
}

/// The share that the first of a pair takes, and its slope along each gene of both.
async fn measure(
    matches: &mut Matches,
    pair: [&Character; 2],
    bounds: &Bounds,
) -> (f64, [Genes; 2]) {
    let variant = |index| {
        [0, 1].map(|side| {
            let offsets = std::array::from_fn(|gene| VARIANT_OFFSET * sign(index, side, gene));
            moved(pair[side], &offsets, bounds)
        })
    };
    let variants: Vec<_> = (0..VARIANTS).map(variant).collect();
    let seated: Vec<_> = variants.iter().map(<[_; 2]>::each_ref).collect();
    let shares = matches.shares(&seated, VARIANT_MATCHES).await;
    let slopes = [0, 1].map(|side| {
        let kinds = pair[side].abilities.iter().flat_map(|ability| bounds.of(ability.kind));
        let ranges: Vec<_> = bounds.body.iter().chain(kinds).collect();
        std::array::from_fn(|gene| {
            let signed = shares.iter().enumerate().map(|(index, it)| it * sign(index, side, gene));
            // The slope along a gene that cannot move would be noise.
            let is_free = ranges[gene][0] < ranges[gene][1];
            f64::from(is_free) * signed.sum::<f64>() / (VARIANTS as f64 * VARIANT_OFFSET)
        })
    });
    (shares.iter().sum::<f64>() / VARIANTS as f64, slopes)
}

/// Which way a variant moves a gene. This is a two-level fractional factorial design, in which no
/// gene's effect is confounded with another's, or with that of any two together.
fn sign(variant: usize, side: usize, gene: usize) -> f64 {
    let column = VARIANTS / 2 + side * GENES + gene;
    if (variant & column).count_ones().is_multiple_of(2) { 1.0 } else { -1.0 }
}

/// Takes the shortest step that would cancel the misses if the slopes held, by Kaczmarz's method.
fn cancel(misses: &[f64], slopes: &[Slopes], offsets: &mut [Genes]) {
    let mut steps = vec![[0.0; GENES]; offsets.len()];
    for (miss, Slopes { members, genes }) in (0..PASSES).flat_map(|_| misses.iter().zip(slopes)) {
        let left = miss + dot(&genes[0], &steps[members[0]]) + dot(&genes[1], &steps[members[1]]);
        let squares = dot(&genes[0], &genes[0]) + dot(&genes[1], &genes[1]);
        for (&member, slopes) in members.iter().zip(genes).filter(|_| squares > 0.0) {
            steps[member].iter_mut().zip(slopes).for_each(|(it, by)| *it -= left * by / squares);
        }
    }
    for (offset, step) in offsets.as_flattened_mut().iter_mut().zip(steps.as_flattened()) {
        *offset = (*offset + step).clamp(-MAX_OFFSET, MAX_OFFSET);
    }
}

fn moved(character: &Character, offsets: &Genes, bounds: &Bounds) -> Character {
    let (mut moved, mut offsets) = (character.clone(), offsets.iter());
    let mut change = |position: f32| offsets.next().map(|&offset| position + offset as f32);
    change_genes(&mut moved, &bounds.body, &mut change);
    for ability in &mut moved.abilities {
        change_genes(ability, bounds.of(ability.kind), &mut change);
    }
    moved
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::search::Random;

    #[test]
    fn the_variants_tell_every_gene_from_every_other() {
        let column = |it| (0..VARIANTS).map(move |variant| sign(variant, it / GENES, it % GENES));
        for [a, b] in pairs(2 * GENES) {
            assert_eq!(column(a).sum::<f64>(), 0.0);
            assert_eq!(column(a).zip(column(b)).map(|(a, b)| a * b).sum::<f64>(), 0.0);
        }
    }

    #[test]
    fn a_step_cancels_every_miss_where_the_slopes_hold() {
        let mut random = Random::seed_from_u64(1);
        let mut genes = || [(); GENES].map(|()| random.random_range(-1.0..1.0));
        let mut slopes: Vec<_> =
            pairs(12).map(|members| Slopes { members, genes: [genes(), genes()] }).collect();
        // Nothing moves a match-up that one side always wins.
        slopes[0].genes = [[0.0; GENES]; 2];
        let misses: Vec<f64> = slopes.iter().map(|_| random.random_range(-0.2..0.2)).collect();
        let mut offsets = [[0.0; GENES]; 12];
        cancel(&misses, &slopes, &mut offsets);
        for (miss, Slopes { members, genes }) in misses.iter().zip(&slopes).skip(1) {
            let moves = members.iter().flat_map(|&member| offsets[member]);
            let change: f64 = moves.zip(genes.as_flattened()).map(|(a, b)| a * b).sum();
            assert!((miss + change).abs() < 1e-6, "{miss} changes by {change}");
        }
    }
}
