//! Simulated players duel over a simulated network.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde::Serialize;

use super::state::{Duel, DuelRecord, VERSUS};
use crate::duel::network::{Conditions, Traffic, play_over};
use crate::duel::peer::Peer;
use crate::game::{Playback, Referee, Setup};
use crate::games::sol::balanced::starters;
use crate::games::sol::plain::Player;
use crate::games::sol::replay::{MatchPlayback, MatchReplay, press_of};
use crate::games::sol::stage::stages;
use crate::games::sol::tactics::Heuristic;
use crate::search::Random;
use crate::share::Link;

const SHIPPED: &str = "it comes with the game";

/// How one simulated duel went.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PlayedDuel {
    #[serde(flatten)]
    pub conditions: Conditions,
    pub delay: usize,
    /// Whether both ends came to the same state and replay, with no mismatch on the way.
    pub ends_agree: bool,
    /// Whether that replay, opened from its link, ends in that state too.
    pub replay_agrees: bool,
    pub ends: [Traffic; 2],
}

/// Two evolved fighters on any stage, as a room would start them.
pub fn random_setup(random: &mut Random) -> MatchReplay {
    let [first, second] = [0, 1].map(|_| starters(true).choose(random).expect(SHIPPED).code());
    let place = stages().choose(random).expect(SHIPPED).code();
    let referee = (VERSUS.start)(Setup { picks: [&first, &second], place: &place, number: 0 });
    MatchReplay::from_link(&referee.expect(SHIPPED).replay_code()).expect(SHIPPED)
}

/// Each end is played by a rule-based computer, which sees only what that end predicts. Its aim
/// follows the foe, so many predictions are wrong.
pub fn play_duel(conditions: Conditions, delay: usize, seed: u64) -> PlayedDuel {
    let mut random = Random::seed_from_u64(seed);
    let setup = random_setup(&mut random);
    let first = Duel::new(&setup);
    let mut players = [0, 1]
        .map(|seat| Player::new(Heuristic::Described, seat, &first.live.fight, random.random()));
    let mut peers = [0, 1].map(|seat| Peer::new(first.clone(), &[], seat, 1));
    let press = |seat: usize, seen: &Duel| press_of(players[seat].act(&seen.live.fight).into());
    let is_over = |peer: &Peer<Duel>| peer.confirmed().live.fight.winner.is_some();
    let ends = play_over(&mut peers, conditions, delay, &mut random, press, is_over);

    let scene_of =
        |duel: &Duel| serde_json::to_string(&duel.live.scene()).expect("it is plain data");
    let scene = scene_of(peers[0].confirmed());
    let [replay, other] = peers
        .each_ref()
        .map(|peer| DuelRecord::after(setup.clone(), peer.confirmed_inputs()).replay_code());
    let agrees = |peer: &Peer<Duel>| {
        !peer.has_mismatch()
            && scene_of(peer.confirmed()) == scene
            && scene_of(peer.predicted()) == scene
    };
    let playback = MatchReplay::from_link(&replay).ok().and_then(|it| MatchPlayback::new(it).ok());
    let replayed = playback.and_then(|mut it| serde_json::to_string(&it.seek(u32::MAX)).ok());
    PlayedDuel {
        ends_agree: replay == other && peers.iter().all(agrees),
        replay_agrees: replayed == Some(scene),
        conditions,
        delay,
        ends,
    }
}
