//! Tries some changes of one number each, and suggests the one that does most for a character's flaws.

use rand::SeedableRng;
use serde::Serialize;

use super::criteria::Flaw;
use super::findings::ability_name;
use super::judges::{Judge, Judges};
use super::restriction::Restriction::Whole;
use super::settings::BalancedSettings;
use super::statistics::{Request, Statistics};
use crate::game::{Job, KeepGoing};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character};
use crate::games::sol::measure::{Engine, Progress, Rounds};
use crate::games::sol::rules::TICKS_PER_SECOND;
use crate::search::Random;
use crate::share::Link;

/// The matches of each change, under each restriction that has to do with the flaw.
const MATCHES: u32 = 96;
/// A change is credited until a check passes by this much.
const MARGIN: f64 = 0.05;
/// A change that seems to gain less may have been lucky.
const MIN_GAIN: f64 = 0.04;
/// The genes to try, with their names in a sentence and the factor that makes an ability stronger.
const LEVERS: [(&str, &str, f32); 7] = [
    ("rechargeTime", "recharge", 0.15),
    ("startupTime", "wind-up", 0.15),
    ("rechargeTime", "recharge", 0.4),
    ("startupTime", "wind-up", 0.5),
    ("radius", "size", 1.5),
    ("damage", "damage", 2.0),
    ("knockbackRatio", "knockback growth", 1.6),
];

/// A change to a character.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Suggestion {
    /// A whole sentence.
    pub text: String,
    pub character: Character,
}

/// The job that looks for a suggestion. It ends with none if no change helps.
pub struct Suggester {
    /// The character as it is, and then each change.
    options: Vec<Suggestion>,
    request: Request,
    settings: BalancedSettings,
    judges: Judges,
}

impl Suggester {
    /// It goes by the first flaw in the character's `statistics`. But weakness comes before all, or
    /// else it would weaken the one ability that works.
    pub fn new(
        character: &Character,
        statistics: &Statistics,
        settings: BalancedSettings,
        seed: u64,
        engine: Engine,
    ) -> Self {
        let (mut request, mut options) = (Request::default(), Vec::new());
        let flaws = statistics.flaws(&settings);
        if let Some(&flaw) = flaws.iter().find(|&&each| each == Flaw::Weak).or(flaws.first()) {
            let checks =
                statistics.checks(&settings).into_iter().filter(|check| check.flaw == flaw);
            let sources =
                checks.flat_map(|check| check.sources).map(|(restriction, _)| restriction);
            sources.chain([Whole]).for_each(|restriction| request.add(restriction, MATCHES));
            options.push(Suggestion { text: String::new(), character: character.clone() });
            options.extend(changes(character, statistics, flaw));
        }
        let pairings = |option: &Suggestion| {
            let mut random = Random::seed_from_u64(seed);
            request.pairings(&option.character, &settings.base.opponents, Judge::First, &mut random)
        };
        let mut judges = Judges::new(settings.judges(), engine, Progress::default());
        judges.start(options.iter().flat_map(pairings).collect());
        Self { options, request, settings, judges }
    }
}

fn changes(character: &Character, statistics: &Statistics, flaw: Flaw) -> Vec<Suggestion> {
    let busiest = (0..3).max_by_key(|&slot| statistics.usage.hits[slot]).unwrap_or(0);
    // The slots to change, and whether to make each stronger.
    let targets = match flaw {
        Flaw::Trick(slot) => vec![(slot, false)],
        Flaw::Strong(_) => vec![(busiest, false)],
        Flaw::Unused(slot) | Flaw::Needless(slot) => vec![(slot, true), (busiest, false)],
        Flaw::Weak | Flaw::Draws | Flaw::Passive(_) => (0..3).map(|slot| (slot, true)).collect(),
        Flaw::Missed(_) => Vec::new(),
    };
    let change = |(slot, is_stronger): (usize, bool), (key, noun, factor): (&str, &str, f32)| {
        let gene = Ability::GENES.iter().find(|gene| gene.key == key)?;
        let before = (gene.get)(&character.abilities[slot]);
        let after = if is_stronger { before * factor } else { before / factor };
        // Round figures are easier to read and to type.
        let scale = if gene.whole || before >= 10.0 { 1.0 } else { 100.0 };
        let [before, after] = [before, after].map(|value| (value * scale).round() / scale);
        let mut changed = character.clone();
        (gene.set)(&mut changed.abilities[slot], after);
        let verb = if after > before { "Raise" } else { "Lower" };
        let name = ability_name(character, slot);
        // The whole numbers are ticks, which the editor shows as seconds.
        let [from, to] = [before, after].map(|value| match gene.whole {
            true => format!("{:.2} s", value / TICKS_PER_SECOND),
            false => value.to_string(),
        });
        let text = format!("{verb} the {noun} of {name} from {from} to {to}.");
        let is_usable = after != before && (after > 0.0 || !gene.whole) && changed.check().is_ok();
        is_usable.then_some(Suggestion { text, character: changed })
    };
    let of_target = |target| LEVERS.into_iter().filter_map(move |lever| change(target, lever));
    targets.into_iter().flat_map(of_target).collect()
}

impl Job for Suggester {
    type Output = Option<Suggestion>;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<Option<Suggestion>> {
        let mut results = self.judges.advance(keep_going)?.into_iter();
        let mut scored = self.options.iter().map(|option| {
            let opponents = self.settings.base.opponents.len();
            (
                self.request.statistics(opponents, &mut results).misses(&self.settings, MARGIN),
                option,
            )
        });
        let Some((present, _)) = scored.next() else { return Some(None) };
        let best = scored.min_by(|a, b| a.0.total_cmp(&b.0));
        Some(best.filter(|(misses, _)| present - misses >= MIN_GAIN).map(|(_, it)| it.clone()))
    }

    fn done(&self) -> f64 {
        self.judges.done()
    }
}
