//! How far apart two characters' genes are.

use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character, Kind, Modifiers};

/// The distance between two abilities of different kinds.
const KIND_DISTANCE: f32 = 15.0;
const SCALE: f64 = 42.0;
const PERMUTATIONS: [[usize; 3]; 6] =
    [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
/// An ability has an axis for each gene, and one for the direction of its knockback.
const CLASSIC_AXES: usize = Ability::GENES.len() + 1;
/// Then it has one for each of its modifiers, which are all 0 in the published game.
const ABILITY_AXES: usize = CLASSIC_AXES + Modifiers::GENES.len() + 2;

/// A character's genes, each scaled so that its bounds span 0 to 1.
#[derive(Clone, Debug)]
pub struct Place {
    body: [f32; Character::GENES.len()],
    abilities: [(Kind, [f32; ABILITY_AXES]); 3],
}

impl Place {
    pub fn of(character: &Character) -> Self {
        let abilities = character.abilities.each_ref().map(|ability| {
            let mut axes = scaled(ability);
            let modifiers = &ability.modifiers;
            let amounts = Modifiers::GENES.iter().map(|gene| {
                let unused = (gene.get)(&Modifiers::NONE);
                ((gene.get)(modifiers) - unused) / (modifiers.bounds(gene).end() - unused)
            });
            let flags = [ability.knockback_toward_point, modifiers.backward, modifiers.reflects];
            let rest = flags.map(f32::from).into_iter().chain(amounts);
            axes[CLASSIC_AXES - 1..].iter_mut().zip(rest).for_each(|(axis, value)| *axis = value);
            (ability.kind, axes)
        });
        Self { body: scaled(character), abilities }
    }

    /// The distance with the abilities paired up in the way that brings the two closest.
    pub fn distance(&self, other: &Self) -> f64 {
        let apart = self.abilities.each_ref().map(|(my_kind, mine)| {
            other.abilities.each_ref().map(|(their_kind, theirs)| {
                if my_kind == their_kind { euclidean(mine, theirs) } else { KIND_DISTANCE }
            })
        });
        let sums = PERMUTATIONS.map(|[a, b, c]| apart[0][a] + apart[1][b] + apart[2][c]);
        let abilities = sums.into_iter().fold(f32::INFINITY, f32::min);
        f64::from(abilities + euclidean(&self.body, &other.body)) / SCALE
    }
}

/// The indices of `count` characters whose mean distance no single swap can raise.
pub fn most_diverse(characters: &[Character], count: usize) -> Vec<usize> {
    let places: Vec<Place> = characters.iter().map(Place::of).collect();
    let mut picked: Vec<usize> = (0..count.min(places.len())).collect();
    let spread = |picked: &[usize]| -> f64 {
        let pairs = (0..picked.len()).flat_map(|a| (0..a).map(move |b| (picked[a], picked[b])));
        pairs.map(|(a, b)| places[a].distance(&places[b])).sum()
    };
    loop {
        let outsiders = (0..places.len()).filter(|index| !picked.contains(index));
        let swaps = outsiders.flat_map(|outsider| (0..count).map(move |slot| (slot, outsider)));
        let swapped = swaps.map(|(slot, outsider)| {
            let mut trial = picked.clone();
            trial[slot] = outsider;
            (spread(&trial), trial)
        });
        match swapped.max_by(|(a, _), (b, _)| a.total_cmp(b)) {
            Some((best, trial)) if best > spread(&picked) => picked = trial,
            _ => return picked,
        }
    }
}

fn scaled<P: Part, const AXES: usize>(part: &P) -> [f32; AXES] {
    let mut axes = [0.0; AXES];
    for (axis, gene) in axes.iter_mut().zip(P::GENES) {
        let (min, max) = part.bounds(gene).clone().into_inner();
        if max > min {
            *axis = ((gene.get)(part) - min) / (max - min);
        }
    }
    axes
}

fn euclidean<const AXES: usize>(a: &[f32; AXES], b: &[f32; AXES]) -> f32 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum::<f32>().sqrt()
}
