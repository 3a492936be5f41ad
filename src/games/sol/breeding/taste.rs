//! A taste in fighters: how much somebody likes each thing that can be seen on a card.

use serde::Serialize;

use crate::games::sol::character::{Ability, Character, Kind};
use crate::search::Random;
use crate::search::preference::{Comparison, Preference, dot};

/// Beyond so many choices, one person's count for less each. Otherwise a keen voter would be
/// everyone, and would make a guess look certain.
const MAX_WEIGHT_OF_A_VOTER: f64 = 15.0;
/// A liking is reported if it is so many standard deviations from none.
const CLEAR_DEVIATIONS: f64 = 2.0;

/// What it is to have more of a trait and less of it, and its value from about 0 to 1.
type Trait = ([&'static str; 2], fn(&Character) -> f32);

fn count(fighter: &Character, has: impl Fn(&Ability) -> bool) -> f32 {
    fighter.abilities.iter().filter(|each| has(each)).count() as f32
}

/// A second move of a kind adds less than the first.
fn of_kind(fighter: &Character, kind: Kind) -> f32 {
    [0.0, 0.8, 1.2, 1.4][count(fighter, |each| each.kind == kind) as usize]
}

fn mean(fighter: &Character, value: fn(&Ability) -> f32) -> f32 {
    fighter.abilities.iter().map(|each| value(each).min(2.0)).sum::<f32>() / 3.0
}

const TRAITS: [Trait; 14] = [
    (["strikes", "no strikes"], |it| of_kind(it, Kind::Melee)),
    (["shots", "no shots"], |it| of_kind(it, Kind::Projectile)),
    (["dashes", "no dashes"], |it| of_kind(it, Kind::Dash)),
    (["guards", "no guard"], |it| of_kind(it, Kind::Guard)),
    (["traps", "no traps"], |it| of_kind(it, Kind::Trap)),
    (["volleys", "single shots"], |it| 0.6 * count(it, |each| each.modifiers.count > 1)),
    (["homing attacks", "straight attacks"], |it| 0.6 * count(it, |each| each.modifiers.curve > 0)),
    (["bouncing shots", "no bouncing"], |it| 0.6 * count(it, |each| each.modifiers.bounces > 0)),
    (["pulling", "pushing"], |it| 0.5 * count(it, |each| !each.pushes())),
    (["fast feet", "slow feet"], |it| it.move_velocity.min(1000.0) / 450.0),
    (["big bodies", "small bodies"], |it| it.radius.min(60.0) / 20.0),
    (["heavy hits", "light hits"], |it| 2.0 * mean(it, |each| each.typical_knockback() / 1500.0)),
    (["big attacks", "small attacks"], |it| 1.5 * mean(it, |each| each.radius / 100.0)),
    (["slow wind-ups", "quick moves"], |it| 1.5 * mean(it, |each| each.startup_time as f32 / 15.0)),
];
pub const TRAIT_COUNT: usize = TRAITS.len();

pub fn traits_of(fighter: &Character) -> [f64; TRAIT_COUNT] {
    TRAITS.map(|(_, value)| value(fighter).into())
}

/// One pick from a brood, or one vote: somebody liked each of `liked` better than each of `others`.
#[derive(Clone, Debug)]
pub struct Judgement {
    /// Absent where all are one person's own.
    pub voter: Option<u32>,
    pub liked: Vec<Character>,
    pub others: Vec<Character>,
}

/// What has been learnt from some judgements.
#[derive(Clone, Debug)]
pub struct Taste(Preference<TRAIT_COUNT>);

/// A taste in words, with how much of it is known.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-jobs", derive(tsify::Tsify))]
pub struct TasteReport {
    /// What is liked beyond reasonable doubt, the clearest first.
    pub clear: Vec<&'static str>,
    /// What may be liked, but may be chance.
    pub hinted: Vec<&'static str>,
    /// The share of the uncertainty that is gone, from 0 to 1.
    pub known: f64,
}

impl Taste {
    pub fn of(judgements: &[Judgement]) -> Self {
        let mut cast = std::collections::BTreeMap::new();
        judgements.iter().for_each(|each| *cast.entry(each.voter).or_insert(0.0) += 1.0);
        let mut comparisons = Vec::new();
        for Judgement { voter, liked, others } in judgements {
            let share = voter.map_or(1.0, |_| f64::min(1.0, MAX_WEIGHT_OF_A_VOTER / cast[voter]));
            // The pairs of one pick are not independent. Together they tell about as much as so many.
            let pairs = (liked.len() * others.len()).max(1) as f64;
            let weight = share * (liked.len() + others.len()).saturating_sub(1) as f64 / pairs;
            for preferred in liked.iter().map(traits_of) {
                let others = others.iter().map(traits_of);
                comparisons.extend(others.map(|other| Comparison { preferred, other, weight }));
            }
        }
        Self(Preference::fit(&comparisons))
    }

    /// How much it likes a fighter, by its best guess.
    pub fn liking(&self, fighter: &Character) -> f64 {
        dot(&self.0.weights, &traits_of(fighter))
    }

    /// The index of the best of `options` by one plausible version of the taste. So what is unknown
    /// still gets tried.
    pub fn choose(&self, options: &[Character], random: &mut Random) -> Option<usize> {
        const SPREAD: f64 = 0.5;
        let weights = self.0.sample(SPREAD, random);
        let likings = options.iter().map(|each| dot(&weights, &traits_of(each)));
        likings.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
    }

    pub fn report(&self) -> TasteReport {
        let mut likes: Vec<(f64, &str)> = (TRAITS.iter().zip(self.0.weights).enumerate())
            .map(|(index, ((words, _), weight))| {
                (weight.abs() / self.0.error(index), words[usize::from(weight < 0.0)])
            })
            .collect();
        likes.sort_by(|a, b| b.0.total_cmp(&a.0));
        let within = |range: std::ops::Range<f64>| {
            likes.iter().filter(|like| range.contains(&like.0)).take(3).map(|like| like.1).collect()
        };
        TasteReport {
            clear: within(CLEAR_DEVIATIONS..f64::INFINITY),
            hinted: within(0.75..CLEAR_DEVIATIONS),
            known: self.0.known(),
        }
    }
}
