//! A duel for the page: a player's end of it, and a spectator's view. It is a module of its own.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::duel::messages::Frames;
use crate::duel::peer::{self, Channel, Peer};
use crate::game::Referee;
use crate::game::input_log::Press;
use crate::games::sol::duel::{Duel, DuelRecord};
use crate::games::sol::live::Scene;
use crate::games::sol::replay::{Controls, MatchReplay, press_of};
use crate::share::Link;
use crate::web::JsResult;
use crate::web::direct::{from_js, to_js};

/// What one frame did.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DuelStep {
    /// The scenes of the frames that were corrected, and last the new one's.
    scenes: Vec<Scene>,
    /// Whether the new one has a fall or a winner that a rollback could still undo.
    is_doubtful: bool,
    /// Whether the match waits after a fall.
    is_waiting: bool,
}

#[wasm_bindgen(js_name = delayFor)]
pub fn delay_for(ping_milliseconds: u32) -> usize {
    peer::delay_for(ping_milliseconds)
}

/// A player's end, until the next pause.
#[wasm_bindgen]
pub struct DuelPeer {
    setup: MatchReplay,
    peer: Peer<Duel>,
}

#[wasm_bindgen]
impl DuelPeer {
    /// `played` must begin at the first frame.
    #[wasm_bindgen(constructor)]
    pub fn new(setup: &str, played: Ts<Frames>, seat: usize) -> JsResult<Self> {
        let (setup, played) = (MatchReplay::from_link(setup)?, from_js(played)?);
        let peer = Peer::new(Duel::new(&setup), &played.presses()?, seat.min(1), played.epoch);
        Ok(Self { setup, peer })
    }

    /// Returns nothing if it must wait for the other player.
    pub fn advance(
        &mut self,
        controls: Ts<Controls>,
        delay: usize,
    ) -> JsResult<Option<Ts<DuelStep>>> {
        let (press, mut scenes) = (press_of(from_js(controls)?), Vec::new());
        if !self.peer.advance(press, delay, |_, duel| scenes.push(duel.live.scene())) {
            return Ok(None);
        }
        let [predicted, confirmed] = [self.peer.predicted(), self.peer.confirmed()];
        let outcome = |duel: &Duel| (duel.stocks(), duel.live.fight.winner);
        let is_doubtful = outcome(predicted) != outcome(confirmed);
        to_js(&DuelStep { scenes, is_doubtful, is_waiting: predicted.wait > 0 }).map(Some)
    }

    pub fn receive(&mut self, packet: &[u8], is_direct: bool) -> JsResult<()> {
        Ok(self.peer.receive(packet, if is_direct { Channel::Direct } else { Channel::Relay })?)
    }

    #[wasm_bindgen(js_name = directPacket)]
    pub fn direct_packet(&self) -> Vec<u8> {
        self.peer.direct_packet()
    }

    #[wasm_bindgen(js_name = relayPacket)]
    pub fn relay_packet(&mut self, min_presses: usize) -> Option<Vec<u8>> {
        self.peer.relay_packet(min_presses)
    }

    #[wasm_bindgen(getter)]
    pub fn pace(&self) -> f32 {
        self.peer.pace()
    }

    #[wasm_bindgen(getter, js_name = hasMismatch)]
    pub fn has_mismatch(&self) -> bool {
        self.peer.has_mismatch()
    }

    /// The last scene that no rollback can undo.
    pub fn scene(&self) -> JsResult<Ts<Scene>> {
        to_js(&self.peer.confirmed().live.scene())
    }

    /// The link code of the match up to that scene.
    #[wasm_bindgen(js_name = replayCode)]
    pub fn replay_code(&self) -> String {
        DuelRecord::after(self.setup.clone(), self.peer.confirmed_inputs()).replay_code()
    }
}

/// A spectator's view. It gets only frames that are certain, so it never rolls back.
#[wasm_bindgen]
pub struct DuelWatcher {
    record: DuelRecord,
    frames: Vec<[Press; 2]>,
    played: usize,
}

#[wasm_bindgen]
impl DuelWatcher {
    #[wasm_bindgen(constructor)]
    pub fn new(setup: &str) -> JsResult<Self> {
        Ok(Self { record: DuelRecord::new(Link::from_link(setup)?), frames: Vec::new(), played: 0 })
    }

    /// They may overlap with those that it has.
    pub fn add(&mut self, frames: Ts<Frames>) -> JsResult<()> {
        let frames = from_js(frames)?;
        let known = self.frames.len().checked_sub(frames.first as usize);
        let known = known.ok_or_else(|| JsError::new("some frames of the match are missing"))?;
        self.frames.extend(frames.presses()?.into_iter().skip(known));
        Ok(())
    }

    /// How many frames it has that it has not played.
    #[wasm_bindgen(getter)]
    pub fn backlog(&self) -> usize {
        self.frames.len() - self.played
    }

    /// Plays up to so many frames.
    pub fn advance(&mut self, count: usize) -> JsResult<Ts<DuelStep>> {
        for _ in 0..count.min(self.backlog()) {
            self.record.step(self.frames[self.played]);
            self.played += 1;
        }
        let Duel { live, wait } = &self.record.duel;
        to_js(&DuelStep { scenes: vec![live.scene()], is_doubtful: false, is_waiting: *wait > 0 })
    }

    #[wasm_bindgen(js_name = replayCode)]
    pub fn replay_code(&self) -> String {
        self.record.replay_code()
    }
}
