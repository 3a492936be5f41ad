//! One player's end of a game that runs by the clock.
//!
//! Every input goes to the server once and in order, and the server relays it. With a direct
//! channel, which may lose and reorder, each packet there also repeats all that the other player has
//! not acknowledged. Whichever copy comes first counts, so a channel can fail at any time.

use super::packet::{MAX_PRESSES, Packet};
use super::rollback::{MAX_PREDICTION, Rollback, Simulation};
use crate::game::input_log::Press;
use crate::reading::{ParseError, ensure};

/// The states are compared after every so many frames.
const CHECK_INTERVAL: usize = 30;
/// Neither player's inputs can get this far ahead of the other's, since it would wait first.
const MAX_LEAD: usize = 64;
/// A player waits rather than get so far ahead of the other's inputs that have come by the server.
/// That bounds what a pause can undo, and lets the server see who holds a game up.
const MAX_UNRELAYED: usize = 90;
/// How much of each frame's lead goes into the average.
const SMOOTHING: f32 = 0.06;
/// The share of its speed that a player gives up for each frame that it is ahead, and the most.
const PACE_PER_FRAME: f32 = 0.012;
const MAX_PACE_CHANGE: f32 = 0.05;

/// The frames of input delay that suit a round trip. The first step is Slippi's.
pub fn delay_for(ping_milliseconds: u32) -> usize {
    2 + (ping_milliseconds.saturating_sub(130).div_ceil(60) as usize).min(4)
}

/// The way by which a packet came.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Channel {
    Direct,
    Relay,
}

/// A game from its start or from its last pause.
pub struct Peer<S: Simulation> {
    seat: usize,
    epoch: u32,
    /// The frames that were played before this epoch.
    start: usize,
    rollback: Rollback<S>,
    own: Vec<Press>,
    theirs: Vec<Press>,
    /// The state after the frames for which both inputs are known, and their number.
    confirmed: S,
    confirmed_frames: usize,
    /// How many of its own inputs the other player is known to have, and the server was sent.
    acknowledged: usize,
    relayed: usize,
    /// How many of the other player's inputs have come by the server.
    theirs_relayed: usize,
    checksums: Vec<u32>,
    their_check: Option<(u32, u32)>,
    lead: f32,
    their_lead: f32,
    has_mismatch: bool,
}

impl<S: Simulation> Peer<S> {
    /// `first` is the state before any frame, and `played` has the frames of earlier epochs.
    pub fn new(first: S, played: &[[Press; 2]], seat: usize, epoch: u32) -> Self {
        let (mut confirmed, mut checksums, start) = (first, Vec::new(), played.len());
        for (frame, &presses) in played.iter().enumerate() {
            Self::confirm(&mut confirmed, &mut checksums, frame, presses);
        }
        let [own, theirs] = [seat, 1 - seat].map(|side| played.iter().map(|it| it[side]).collect());
        Self {
            rollback: Rollback::new(confirmed.clone(), seat),
            confirmed_frames: start,
            acknowledged: start,
            relayed: start,
            theirs_relayed: start,
            their_check: None,
            lead: 0.0,
            their_lead: 0.0,
            has_mismatch: false,
            seat,
            epoch,
            start,
            own,
            theirs,
            confirmed,
            checksums,
        }
    }

    fn confirm(state: &mut S, checksums: &mut Vec<u32>, frame: usize, presses: [Press; 2]) {
        state.step(presses);
        if (frame + 1).is_multiple_of(CHECK_INTERVAL) {
            checksums.push(state.checksum());
        }
    }

    /// How many frames have been played, with the predicted ones.
    pub fn frame(&self) -> usize {
        self.start + self.rollback.frame()
    }

    pub fn predicted(&self) -> &S {
        &self.rollback.state
    }

    /// No rollback can undo this state.
    pub fn confirmed(&self) -> &S {
        &self.confirmed
    }

    pub fn confirmed_inputs(&self) -> impl Iterator<Item = [Press; 2]> {
        (0..self.confirmed_frames).map(|frame| self.inputs_of(frame))
    }

    fn inputs_of(&self, frame: usize) -> [Press; 2] {
        let [own, theirs] = [self.own[frame], self.theirs[frame]];
        if self.seat == 0 { [own, theirs] } else { [theirs, own] }
    }

    /// Whether the two ends are known to be playing different games.
    pub fn has_mismatch(&self) -> bool {
        self.has_mismatch
    }

    /// What to multiply the clock's rate by, so that the two ends stay in step.
    pub fn pace(&self) -> f32 {
        let ahead = (self.lead - self.their_lead) / 2.0;
        1.0 - (ahead * PACE_PER_FRAME).clamp(-MAX_PACE_CHANGE, MAX_PACE_CHANGE)
    }

    /// Plays a frame, and has `press` take effect `delay` frames later. Returns false, and does
    /// nothing, if it must wait for the other player. `watch` sees each frame that is played, with
    /// its count: first those that are corrected, and last the new one.
    pub fn advance(
        &mut self,
        press: Press,
        delay: usize,
        mut watch: impl FnMut(usize, &S),
    ) -> bool {
        let (frame, start) = (self.frame(), self.start);
        if frame >= (self.theirs.len() + MAX_PREDICTION).min(self.theirs_relayed + MAX_UNRELAYED) {
            return false;
        }
        self.own.resize(self.own.len().max(frame + delay + 1), press);
        let watch = |count, state: &S| watch(start + count, state);
        self.rollback.advance(self.own[frame], &self.theirs[start..], watch);
        for frame in self.confirmed_frames..self.theirs.len().min(frame + 1) {
            let presses = self.inputs_of(frame);
            Self::confirm(&mut self.confirmed, &mut self.checksums, frame, presses);
            self.confirmed_frames += 1;
        }
        self.lead += SMOOTHING * (self.own.len() as f32 - self.theirs.len() as f32 - self.lead);
        self.compare_checksums();
        true
    }

    /// Takes a packet from either channel. An error means that no honest player sent it.
    pub fn receive(&mut self, bytes: &[u8], channel: Channel) -> Result<(), ParseError> {
        let packet = Packet::decode(bytes)?;
        if packet.epoch != self.epoch {
            return Ok(());
        }
        packet.check_frames(self.theirs.len(), self.own.len() + MAX_LEAD)?;
        let ack = packet.ack as usize;
        ensure!(ack <= self.own.len(), "", "a packet acknowledges inputs that were never sent");
        for (frame, &press) in (packet.first as usize..).zip(&packet.presses) {
            match self.theirs.get(frame) {
                // Other inputs by another channel would give the server another game.
                Some(&known) => self.has_mismatch |= known != press,
                None => self.theirs.push(press),
            }
        }
        if channel == Channel::Relay {
            self.theirs_relayed = packet.first as usize + packet.presses.len();
        }
        self.acknowledged = self.acknowledged.max(ack);
        self.their_lead = f32::from(packet.lead) / 8.0;
        self.their_check = self.their_check.or(packet.check);
        self.compare_checksums();
        Ok(())
    }

    fn compare_checksums(&mut self) {
        let Some((frame, theirs)) = self.their_check else { return };
        let index = (frame as usize / CHECK_INTERVAL).saturating_sub(1);
        if let Some(&own) = self.checksums.get(index) {
            self.has_mismatch |= own != theirs;
            self.their_check = None;
        }
    }

    fn packet(&self, first: usize) -> Packet {
        let checked = (self.checksums.len() * CHECK_INTERVAL) as u32;
        Packet {
            epoch: self.epoch,
            first: first as u32,
            presses: self.own[first..].iter().copied().take(MAX_PRESSES).collect(),
            ack: self.theirs.len() as u32,
            lead: (self.lead * 8.0) as i16,
            check: self.checksums.last().map(|&sum| (checked, sum)),
        }
    }

    /// What to send on the direct channel in every frame, also while waiting.
    pub fn direct_packet(&self) -> Vec<u8> {
        self.packet(self.acknowledged).encode()
    }

    /// The inputs that the server has not been sent, if there are at least so many.
    pub fn relay_packet(&mut self, min_presses: usize) -> Option<Vec<u8>> {
        (self.own.len() - self.relayed >= min_presses.max(1)).then(|| {
            let packet = self.packet(self.relayed);
            self.relayed += packet.presses.len();
            packet.encode()
        })
    }
}
