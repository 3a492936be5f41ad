//! Says what a character's flaws are in plain words, and finds matches that show them.

use serde::Serialize;

use super::criteria::Flaw;
use super::restriction::Restriction::{
    self, Flees, FoeFlees, FoeStands, Only, Stands, Whole, Without,
};
use super::settings::BalancedSettings;
use super::statistics::Statistics;
use crate::games::sol::character::Character;
use crate::games::sol::computer::{Computer, LoadedComputer};
use crate::games::sol::measure::record::MAX_TICKS;
use crate::games::sol::replay::Match;
use crate::games::sol::stage::Arena;

/// How many matches are tried for one that ends as a flaw says.
const MAX_TRIES: usize = 16;

/// One flaw, as a designer is told of it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Finding {
    pub flaw: Flaw,
    /// A whole sentence.
    pub text: String,
    /// The link code of a match that shows it, if one was found.
    pub replay: Option<String>,
}

pub fn findings(
    character: &Character,
    statistics: &Statistics,
    settings: &BalancedSettings,
) -> Vec<Finding> {
    let finding = |flaw: Flaw| Finding {
        flaw,
        text: flaw.sentence(character, statistics, settings),
        replay: flaw.replay(character, &settings.base.opponents),
    };
    statistics.flaws(settings).into_iter().map(finding).collect()
}

/// An ability's name, with its button if another has the same name.
pub(super) fn ability_name(character: &Character, slot: usize) -> String {
    let name = &character.abilities[slot].name;
    let button = character.slots_by_button().iter().position(|&each| each == slot).unwrap_or(0) + 1;
    match character.abilities.iter().filter(|each| each.name == *name).count() {
        1 => name.clone(),
        _ => format!("{name} (ability {button})"),
    }
}

pub fn percent(share: f64) -> String {
    format!("{:.0}%", 100.0 * share)
}

impl Flaw {
    /// The condition that it breaks, as a report of a failed search names it.
    pub fn condition(self, settings: &BalancedSettings) -> String {
        let limits = &settings.limits;
        match self {
            Self::Weak => {
                format!("minPoints: at least {} of the points", percent(limits.min_points))
            }
            Self::Strong(_) => {
                format!("maxPoints: at most {} of the points", percent(limits.max_points))
            }
            Self::Trick(_) => format!(
                "maxAlone and minGap: one ability alone takes at most {}, and {} less than the best set",
                percent(limits.max_alone),
                percent(limits.min_gap)
            ),
            Self::Unused(_) => {
                format!(
                    "minCasts: every ability is at least {} of the casts",
                    percent(limits.min_casts)
                )
            }
            Self::Needless(_) => {
                format!("maxGain: giving up an ability gains at most {}", percent(limits.max_gain))
            }
            Self::Passive(_) => format!(
                "maxGain: running away or standing still gains at most {}",
                percent(limits.max_gain)
            ),
            Self::Draws => format!("maxDraws: at most {} draws", percent(limits.max_draws)),
            Self::Missed(metric) => {
                let criteria = settings.base.criteria.iter().filter(|each| each.metric == metric);
                criteria.map(ToString::to_string).collect()
            }
        }
    }

    pub fn sentence(
        self,
        character: &Character,
        statistics: &Statistics,
        settings: &BalancedSettings,
    ) -> String {
        let limits = &settings.limits;
        let name = |slot| ability_name(character, slot);
        let share = |restriction| statistics.score(restriction).share();
        let (of, whole) = (|restriction| percent(share(restriction)), percent(share(Whole)));
        let of_foe = |restriction| percent(1.0 - share(restriction));
        match self {
            Self::Weak => {
                let (best, min) = (of(statistics.best_set()), percent(limits.min_points));
                format!("It is too weak: at its best it wins {best}, and it needs {min}.")
            }
            Self::Strong(Without(slot)) => {
                format!(
                    "It is too strong: even without {} it wins {}.",
                    name(slot),
                    of(Without(slot))
                )
            }
            Self::Strong(_) => format!(
                "It is too strong: it wins {whole}, and the limit is {}.",
                percent(limits.max_points)
            ),
            Self::Trick(slot) if share(Only(slot)) <= limits.max_alone => format!(
                "The other abilities add little to {}: alone it wins {}, against {whole} with all three.",
                name(slot),
                of(Only(slot))
            ),
            Self::Trick(slot) => {
                format!(
                    "{} alone wins {}, against {whole} with all three.",
                    name(slot),
                    of(Only(slot))
                )
            }
            Self::Unused(slot) => format!(
                "{} is hardly worth using: it is {} of a good player's casts.",
                name(slot),
                percent(statistics.usage.cast_shares()[slot])
            ),
            Self::Needless(slot) => {
                format!(
                    "It wins more without {}: {} against {whole}.",
                    name(slot),
                    of(Without(slot))
                )
            }
            Self::Draws => format!(
                "Its fights drag on: {} run out of time.",
                percent(statistics.usage.draws as f64 / statistics.score(Whole).games as f64)
            ),
            Self::Passive(passive) => {
                let way = if matches!(passive, Flees | FoeFlees) {
                    "running away"
                } else {
                    "standing still"
                };
                if passive.is_on_foe() {
                    format!(
                        "Its foes do better by {way}: {} against {}.",
                        of_foe(passive),
                        of_foe(Whole)
                    )
                } else {
                    format!("It does better by {way}: {} against {whole}.", of(passive))
                }
            }
            Self::Missed(metric) => {
                let value = metric.of(&statistics.measurement(&[]).metrics);
                format!(
                    "It misses your criterion of {}, with {value:.2}.",
                    self.condition(settings)
                )
            }
        }
    }

    /// The restriction and the winner of a match that shows it. No winner stands for a draw.
    fn exploit(self) -> Option<(Restriction, Option<usize>)> {
        Some(match self {
            Self::Weak => (Whole, Some(1)),
            Self::Strong(set) => (set, Some(0)),
            Self::Trick(slot) => (Only(slot), Some(0)),
            Self::Needless(slot) => (Without(slot), Some(0)),
            Self::Passive(Stands) => (Stands, Some(0)),
            Self::Passive(FoeStands) => (FoeStands, Some(1)),
            Self::Passive(flight) => (flight, None),
            Self::Draws => (Whole, None),
            Self::Unused(_) | Self::Missed(_) => return None,
        })
    }

    fn replay(self, character: &Character, opponents: &[Character]) -> Option<String> {
        let (restriction, winner) = self.exploit()?;
        let player = LoadedComputer::new(Computer::LEARNED).ok()?;
        opponents.iter().cycle().zip(1..).take(MAX_TRIES).find_map(|(foe, seed)| {
            let players = [Some(player.clone()), Some(player.clone())];
            let mut seats = restriction.seat(character, foe);
            for ability in seats.iter_mut().flat_map(|each| &mut each.abilities) {
                if ability.name.is_empty() {
                    ability.name = "Not used".into();
                }
            }
            let mut game = Match::between(Arena::published(), seats, players, seed).ok()?;
            while game.fight().winner.is_none() && game.fight().tick < MAX_TICKS {
                game.step(Default::default());
            }
            (game.fight().winner == winner).then(|| game.replay_code())
        })
    }
}
