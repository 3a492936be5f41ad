//! The entry of VGDL levels in the registry.

use super::replay::LevelSession;
use super::{Level, presets};
use crate::game::{Game, Words};

/// All games that are written in VGDL. Its content is levels, each with its game's description.
pub struct Vgdl;

impl Game for Vgdl {
    type Content = Level;
    type Playback = LevelSession;

    fn id(&self) -> &'static str {
        "vgdl"
    }

    fn words(&self) -> Words {
        Words {
            item: "level",
            activity: "play short levels of small arcade games, and say how you liked them",
            advice: "try to win",
        }
    }

    fn presets(&self) -> Vec<Level> {
        presets()
    }

    #[cfg(feature = "app")]
    fn picture(&self, level: &Level) -> Option<crate::game::Picture> {
        super::picture::picture(level)
    }

    #[cfg(test)]
    fn play_at_random(
        &self,
        level: Level,
        rng: &mut crate::search::Random,
    ) -> (super::replay::LevelReplay, super::LevelScene) {
        super::testing::play_at_random(level, rng)
    }

    #[cfg(test)]
    fn jobs(&self) -> Vec<crate::game::BoxedJob> {
        super::testing::jobs()
    }
}
