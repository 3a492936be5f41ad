//! Plays a run's fight as it will really be, with a network in the person's seat.

use std::sync::Arc;

use crate::games::sol::learned::{Network, Skill};
use crate::games::sol::plain::LearnedPlayer;
use crate::games::sol::replay::{Controls, Match, MatchReplay};
use crate::reading::ParseError;

/// A fight that is under way, and the player who stands in for the person.
pub struct Trial {
    pub game: Match,
    player: LearnedPlayer,
    lives: i32,
}

impl Trial {
    pub fn new(
        fight: &MatchReplay,
        network: Arc<Network>,
        skill: Skill,
    ) -> Result<Self, ParseError> {
        let game = Match::resume(fight)?;
        let player = LearnedPlayer::new(network, skill, 0, game.fight(), fight.seed);
        Ok(Self { game, player, lives: fight.format.stocks[0] })
    }

    /// Plays a tick, with the player's controls as `change` leaves them.
    pub fn step(&mut self, change: impl FnOnce(&mut Controls)) {
        let mut controls = Controls::from(self.player.act(self.game.fight()));
        change(&mut controls);
        self.game.step([controls, Controls::default()]);
    }

    pub fn is_over(&self) -> bool {
        self.game.fight().winner.is_some()
    }

    pub fn is_won(&self) -> bool {
        self.game.fight().winner == Some(0)
    }

    /// Whether the foe has landed a hit, and the player has lost a life.
    pub fn is_hurt(&self) -> bool {
        let [player, foe] = &self.game.fight().fighters;
        player.stocks < self.lives && foe.hits != [0; 3]
    }
}
