//! The entries of the two genres in the registry.

use super::replay::RulesetReplay;
use super::{Genre, Ruleset};
use crate::game::{Game, Words};
use crate::reading::{Field, ParseError};

impl Game for Genre {
    type Content = Ruleset;
    type Playback = RulesetReplay;

    fn id(&self) -> &'static str {
        self.spec().key()
    }

    fn words(&self) -> Words {
        let (activity, advice) = match self {
            Self::Board => (
                "play board games against a computer, and say how you liked them",
                "see each game to its end",
            ),
            Self::Chase => (
                "steer a yellow dot through short games on a grid, and say how you liked them",
                "try to make par",
            ),
        };
        Words { item: "game", activity, advice }
    }

    fn presets(&self) -> Vec<Ruleset> {
        [Ruleset::gallery(*self), Ruleset::printed(*self)].concat()
    }

    fn recognises(&self, item: &Field) -> bool {
        item.object().is_ok_and(|object| object.optional("genes").is_some())
    }

    fn read(&self, item: &Field) -> Result<Ruleset, ParseError> {
        Ruleset::from_json(item)
    }

    #[cfg(feature = "app")]
    fn picture(&self, ruleset: &Ruleset) -> Option<crate::game::Picture> {
        super::picture::picture(ruleset)
    }

    #[cfg(feature = "duel")]
    fn versus(&self) -> Option<crate::game::Versus> {
        (*self == Self::Board).then_some(super::duel::VERSUS)
    }

    #[cfg(test)]
    fn play_at_random(
        &self,
        ruleset: Ruleset,
        random: &mut crate::search::Random,
    ) -> (RulesetReplay, super::replay::RulesetScene) {
        super::tests::play_at_random(ruleset, random)
    }

    #[cfg(test)]
    fn jobs(&self) -> Vec<crate::game::BoxedJob> {
        super::tests::jobs(*self)
    }
}
