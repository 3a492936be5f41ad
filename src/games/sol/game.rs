//! Sol's entry in the registry.

use super::character::{Character, designed, gallery, read_character};
use super::computer::{Computer, LoadedComputer};
use super::replay::MatchPlayback;
use super::stage::read_stage;
use crate::game::{Game, Opponents, Words};
use crate::reading::{Field, ParseError};

/// The fighting game. Its content is characters.
pub struct Sol;

impl Game for Sol {
    type Content = Character;
    type Playback = MatchPlayback;

    fn id(&self) -> &'static str {
        "sol"
    }

    fn words(&self) -> Words {
        Words {
            item: "fighter",
            activity: "play short matches of a fighting game, and say which fighters you enjoyed",
            advice: "try all three abilities",
        }
    }

    fn presets(&self) -> Vec<Character> {
        [gallery(), designed().to_vec()].concat()
    }

    fn read(&self, item: &Field) -> Result<Character, ParseError> {
        read_character(item)
    }

    /// The default is Schmathias as a beginner, as in the rankings of Skjærseth and Vinje's study.
    fn opponents(&self) -> Option<Opponents<Character>> {
        let names = Computer::NAMED.map(|(name, _)| (name, name));
        Some(Opponents {
            against: designed()[1].clone(),
            computers: [&names[..], &Computer::ALIASES].concat(),
            read_stage: |field| Ok(read_stage(field)?.anonymous_code()),
            name_weights: |file| Ok(LoadedComputer::from_weights(file)?.computer.name()),
        })
    }

    #[cfg(feature = "app")]
    fn preview(
        &self,
        link: &crate::share::Payload,
    ) -> Result<Option<crate::game::Preview>, ParseError> {
        super::preview::preview(link)
    }

    #[cfg(feature = "app")]
    fn check_daily(&self) -> Option<crate::game::CheckDaily> {
        Some(super::gauntlet::check_daily)
    }

    #[cfg(feature = "duel")]
    fn versus(&self) -> Option<crate::game::Versus> {
        Some(super::duel::VERSUS)
    }

    #[cfg(test)]
    fn play_at_random(
        &self,
        character: Character,
        random: &mut crate::search::Random,
    ) -> (super::replay::MatchReplay, super::live::Scene) {
        super::testing::play_at_random(character, random)
    }

    #[cfg(test)]
    fn jobs(&self) -> Vec<crate::game::BoxedJob> {
        super::testing::jobs()
    }
}
