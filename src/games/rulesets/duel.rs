//! A board game between two people in a room.

use super::replay::{RulesetReplay, RulesetScene};
use super::{Genre, Ruleset};
use crate::game::{Referee, Setup, Versus};
use crate::reading::{ParseError, ensure};
use crate::share::Link;

pub const VERSUS: Versus = Versus { is_real_time: false, check_pick: None, check_place, start };

fn check_place(link: &str) -> Result<String, ParseError> {
    let ruleset = Ruleset::from_link(link)?;
    ensure!(ruleset.game == Genre::Board, "", "it is not a board game");
    Ok(ruleset.code())
}

/// The seats take turns at White, from one game to the next.
fn start(Setup { place, number, .. }: Setup) -> Result<Box<dyn Referee>, ParseError> {
    let replay = RulesetReplay {
        ruleset: Ruleset::from_link(place)?,
        seed: 0,
        actions: Vec::new(),
        seconds: 0,
    };
    Ok(Box::new(BoardDuel { scene: replay.scene()?, replay, white: number as usize % 2 }))
}

struct BoardDuel {
    replay: RulesetReplay,
    scene: RulesetScene,
    /// White's seat.
    white: usize,
}

impl Referee for BoardDuel {
    fn act(&mut self, seat: usize, action: u16) -> Result<(), ParseError> {
        ensure!(
            seat == (self.white + self.replay.actions.len()) % 2,
            "",
            "it is the other player's turn"
        );
        let mut next = self.replay.clone();
        next.actions.push(action);
        (self.scene, self.replay) = (next.scene()?, next);
        Ok(())
    }

    fn ending(&self) -> Option<Option<usize>> {
        let RulesetScene::Board(board) = &self.scene else { return None };
        Some(board.ending.as_ref()?.winner.map(|side| (side + self.white) % 2))
    }

    fn replay_code(&self) -> String {
        self.replay.code()
    }
}
