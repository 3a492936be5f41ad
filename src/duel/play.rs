//! The game that is on in a room: its inputs, its pauses and its referee.

use std::collections::VecDeque;

use super::messages::{Frames, GameState};
use super::packet::Packet;
use crate::game::Referee;
use crate::game::input_log::Press;
use crate::reading::{ParseError, ensure};

/// How long each player may hold one game up, in all.
pub const PAUSE_SECONDS: f64 = 90.0;
/// Each pause costs at least this much, so that a game cannot be interrupted without end.
const MIN_PAUSE_SECONDS: f64 = 3.0;
/// A player who takes this long over a second's frames counts as away. It allows for the countdown.
const STALL_SECONDS: f64 = 6.0;
const SECOND_OF_FRAMES: usize = 60;
/// An honest player waits before getting so far ahead of the inputs that the server has relayed.
const MAX_LEAD: usize = 240;
/// Spectators are sent so many frames at a time.
const SPECTATOR_BATCH: usize = 6;

/// A game in a room. Times are in seconds since any fixed moment.
pub struct Play {
    pub number: u32,
    pub epoch: u32,
    pub referee: Box<dyn Referee>,
    /// Packets to or from a new connection would not follow on from its last, until the next epoch.
    pub has_rejoined: [bool; 2],
    setup: String,
    actions: Vec<u16>,
    /// The frames for which both inputs have come, and each seat's inputs beyond those.
    frames: Vec<[Press; 2]>,
    ahead: [VecDeque<Press>; 2],
    /// The frame at which this epoch began.
    first_frame: usize,
    shown_frames: usize,
    last_progress: f64,
    pause_left: [f64; 2],
    away_since: [Option<f64>; 2],
}

impl Play {
    pub fn new(number: u32, referee: Box<dyn Referee>) -> Self {
        Self {
            number,
            epoch: 0,
            setup: referee.replay_code(),
            referee,
            actions: Vec::new(),
            frames: Vec::new(),
            ahead: Default::default(),
            has_rejoined: [false; 2],
            first_frame: 0,
            shown_frames: 0,
            last_progress: 0.0,
            pause_left: [PAUSE_SECONDS; 2],
            away_since: [None; 2],
        }
    }

    pub fn state(&self, now: f64) -> GameState {
        GameState {
            number: self.number,
            setup: self.setup.clone(),
            epoch: self.epoch,
            pause_seconds: [0, 1].map(|seat| self.pause_left(seat, now).ceil() as u32),
            actions: self.actions.clone(),
        }
    }

    /// Has both go on from the last frame for which the server has both inputs.
    pub fn begin_epoch(&mut self, epoch: u32, now: f64) -> Frames {
        (self.epoch, self.last_progress, self.ahead) = (epoch, now, Default::default());
        (self.first_frame, self.has_rejoined) = (self.frames.len(), [false; 2]);
        self.all_frames()
    }

    pub fn all_frames(&self) -> Frames {
        Frames::new(self.epoch, &self.frames, 0)
    }

    /// The frames that spectators have not been sent, once there are enough or the game is over.
    pub fn frames_to_show(&mut self) -> Option<Frames> {
        let min = if self.referee.ending().is_some() { 1 } else { SPECTATOR_BATCH };
        let first = self.shown_frames;
        (self.frames.len() >= first + min).then(|| {
            self.shown_frames = self.frames.len();
            Frames::new(self.epoch, &self.frames, first)
        })
    }

    pub fn add_inputs(&mut self, seat: usize, packet: &Packet, now: f64) -> Result<(), ParseError> {
        let known = self.frames.len() + self.ahead[seat].len();
        packet.check_frames(known, self.frames.len() + MAX_LEAD)?;
        ensure!(packet.first as usize == known, "", "a packet repeats inputs");
        self.ahead[seat].extend(&packet.presses);
        while let [Some(&first), Some(&second)] = self.ahead.each_ref().map(VecDeque::front)
            && self.referee.ending().is_none()
        {
            self.ahead.iter_mut().for_each(|inputs| _ = inputs.pop_front());
            self.referee.step([first, second]);
            self.frames.push([first, second]);
            if (self.frames.len() - self.first_frame).is_multiple_of(SECOND_OF_FRAMES) {
                self.last_progress = now;
            }
        }
        Ok(())
    }

    pub fn act(&mut self, seat: usize, turn: usize, action: u16) -> Result<(), ParseError> {
        ensure!(turn <= self.actions.len(), "", "a move is too far in the future");
        if turn == self.actions.len() {
            self.referee.act(seat, action)?;
            self.actions.push(action);
        }
        Ok(())
    }

    pub fn is_away(&self, seat: usize) -> bool {
        self.away_since[seat].is_some()
    }

    pub fn is_paused(&self) -> bool {
        self.away_since != [None; 2]
    }

    pub fn set_away(&mut self, seat: usize, away: bool, now: f64) {
        if away {
            self.away_since[seat].get_or_insert(now);
        } else if let Some(since) = self.away_since[seat].take() {
            self.pause_left[seat] -= (now - since).max(MIN_PAUSE_SECONDS);
        }
    }

    fn pause_left(&self, seat: usize, now: f64) -> f64 {
        self.pause_left[seat] - self.away_since[seat].map_or(0.0, |since| now - since)
    }

    pub fn is_out_of_time(&self, seat: usize, now: f64) -> bool {
        self.is_away(seat) && self.pause_left(seat, now) <= 0.0
    }

    /// A frozen page stays connected and says nothing, so whoever holds the inputs up is made away.
    pub fn notice_stall(&mut self, now: f64) {
        if !self.is_paused() && now - self.last_progress > STALL_SECONDS {
            let since = Some(self.last_progress);
            self.away_since = self.ahead.each_ref().map(|it| since.filter(|_| it.is_empty()));
        }
    }
}
