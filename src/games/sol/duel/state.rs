//! A duel's state, its record, and how a room sets one up.

use crate::duel::Simulation;
use crate::game::input_log::Press;
use crate::game::{Referee, Setup, Versus, stable_hash};
use crate::games::sol::character::Character;
use crate::games::sol::live::{Format, LiveMatch};
use crate::games::sol::replay::{MatchReplay, input_of};
use crate::games::sol::stage::{Arena, Stage};
use crate::reading::ParseError;
use crate::share::Link;

/// A duel must end, or one who runs away could hold the other for ever.
const TIME_LIMIT: i32 = 8 * 60 * 60;
/// As long as in a match at one screen, where the page does the waiting.
const FRAMES_AFTER_A_FALL: u8 = 50;

pub const VERSUS: Versus = Versus {
    is_real_time: true,
    check_pick: Some(|link| Ok(Character::from_link(link)?.code())),
    check_place: |link| Ok(Stage::from_link(link)?.code()),
    start: |setup| Ok(Box::new(DuelRecord::new(unplayed(setup)?))),
};

fn unplayed(Setup { picks: [first, second], place, .. }: Setup) -> Result<MatchReplay, ParseError> {
    let characters = [Character::from_link(first)?, Character::from_link(second)?];
    let format = Format { time_limit: Some(TIME_LIMIT), ..Format::STANDARD };
    Ok(MatchReplay::unplayed(Stage::from_link(place)?, characters, [None; 2], format, 0))
}

/// A match with its waits, which both ends must take alike. A frame is a tick, or a part of a wait.
#[derive(Clone)]
pub struct Duel {
    pub live: LiveMatch,
    /// The frames until the match goes on after a fall.
    pub wait: u8,
}

impl Duel {
    pub fn new(setup: &MatchReplay) -> Self {
        Self { live: setup.start(Arena::new(setup.stage.clone())), wait: 0 }
    }

    pub fn stocks(&self) -> [i32; 2] {
        self.live.fight.fighters.each_ref().map(|fighter| fighter.stocks)
    }
}

impl Simulation for Duel {
    fn step(&mut self, presses: [Press; 2]) {
        if self.wait > 0 {
            self.wait -= 1;
            return;
        }
        let before = self.stocks();
        self.live.step(presses.map(input_of));
        if self.stocks() != before {
            self.wait = FRAMES_AFTER_A_FALL;
        }
    }

    /// Whatever differs outside the scene, such as a velocity, shows in it a moment later.
    fn checksum(&self) -> u32 {
        let scene = postcard::to_allocvec(&(self.live.scene(), self.wait));
        stable_hash(scene.expect("a scene is plain data").into_iter()) as u32
    }
}

/// A duel that only goes forward, and keeps the inputs of its ticks for a replay.
pub struct DuelRecord {
    setup: MatchReplay,
    pub duel: Duel,
    ticks: Vec<[Press; 2]>,
}

impl DuelRecord {
    pub fn new(setup: MatchReplay) -> Self {
        Self { duel: Duel::new(&setup), setup, ticks: Vec::new() }
    }

    pub fn after(setup: MatchReplay, frames: impl IntoIterator<Item = [Press; 2]>) -> Self {
        let mut record = Self::new(setup);
        frames.into_iter().for_each(|presses| record.step(presses));
        record
    }
}

impl Referee for DuelRecord {
    fn step(&mut self, presses: [Press; 2]) {
        let before = self.duel.live.fight.tick;
        self.duel.step(presses);
        if self.duel.live.fight.tick > before {
            self.ticks.push(presses);
        }
    }

    fn ending(&self) -> Option<Option<usize>> {
        self.duel.live.fight.winner.map(Some)
    }

    fn replay_code(&self) -> String {
        self.setup.with_presses(&self.ticks).code()
    }
}
