//! Board and predator/prey games in studies.

use super::{Content, Ending, Game, Playable, Setting};
use crate::games::board::live::reply;
use crate::games::board::players::Opponent;
use crate::games::rulesets::{Genre, Ruleset};
use crate::reading::Fault;
use crate::share::Arcade;

impl From<&Ruleset> for Playable {
    fn from(ruleset: &Ruleset) -> Self {
        Self { code: ruleset.code(), game: ruleset.game.into(), identity: ruleset.fingerprint() }
    }
}

impl From<Genre> for Game {
    fn from(genre: Genre) -> Self {
        match genre {
            Genre::Board => Self::Board,
            Genre::Chase => Self::Chase,
        }
    }
}

impl Content for Ruleset {
    fn playable(&self) -> Playable {
        self.into()
    }

    fn name(&self) -> String {
        self.name.clone()
    }

    fn disguised(&self) -> Playable {
        Playable::from(&Self { name: "Game".into(), ..self.clone() })
    }

    /// On a board, the participant has White against the greedy player.
    fn watch(&self, _: Option<&Setting>, replay: &str) -> Result<Option<Ending>, Fault> {
        let sitting = Arcade::open(replay)?.into_sitting()?;
        let is_greedy = |ply: usize| {
            reply(&self.genes, sitting.seed, &sitting.actions[..ply], Opponent::Greedy)
                == Some(sitting.actions[ply])
        };
        if (sitting.ruleset.game, &sitting.ruleset.genes) != (self.game, &self.genes)
            || self.game == Genre::Board && !(1..sitting.actions.len()).step_by(2).all(is_greedy)
        {
            return Ok(None);
        }
        let won = sitting.scene()?.won();
        Ok(Some(Ending {
            seconds: sitting.seconds.into(),
            won,
            took_part: won.is_some() || !sitting.actions.is_empty(),
        }))
    }
}
