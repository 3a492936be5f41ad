use proptest::prelude::*;
use serde_json::{Value, json};

use super::Simulation;
use super::messages::{CloseCause, EndCause, Frames, GameResult};
use super::packet::Packet;
use super::peer::Channel::{Direct, Relay};
use super::peer::{Peer, delay_for};
use super::play::PAUSE_SECONDS;
use super::rollback::MAX_PREDICTION;
use super::room::{EMPTY_SECONDS, IDLE_SECONDS, MAX_SPECTATORS, Outgoing, Room, Visitor};
use crate::game::input_log::Press;
use crate::game::{Referee, Versus};
use crate::testing::cases;

/// A game in which each seat adds up what it holds, and the first to reach 100 wins.
#[derive(Clone, Default)]
struct Race([u32; 2]);

impl Simulation for Race {
    fn step(&mut self, presses: [Press; 2]) {
        self.0 = [0, 1].map(|seat| self.0[seat] + u32::from(presses[seat].held));
    }

    fn checksum(&self) -> u32 {
        self.0[0] << 16 ^ self.0[1]
    }
}

impl Referee for Race {
    fn step(&mut self, presses: [Press; 2]) {
        Simulation::step(self, presses);
    }

    fn ending(&self) -> Option<Option<usize>> {
        self.0.iter().position(|&sum| sum >= 100).map(Some)
    }

    fn replay_code(&self) -> String {
        format!("{:?}", self.0)
    }
}

const RACE: Versus = Versus {
    is_real_time: true,
    check_pick: None,
    check_place: |place| Ok(place.to_owned()),
    start: |_| Ok(Box::new(Race::default())),
};

fn held(held: u8) -> Press {
    Press { held, aim: [0; 2] }
}

fn peers(states: [Race; 2]) -> [Peer<Race>; 2] {
    [0, 1].map(|seat| Peer::new(states[seat].clone(), &[], seat, 1))
}

fn exchange(peers: &mut [Peer<Race>; 2], frames: usize) {
    for seat in (0..2 * frames).map(|turn| turn % 2) {
        assert!(peers[seat].advance(held(1), 2, |_, _| {}));
        let packet = peers[seat].relay_packet(1).unwrap();
        peers[1 - seat].receive(&packet, Relay).unwrap();
    }
}

#[test]
fn a_peer_predicts_only_so_far_and_then_corrects_every_wrong_frame() {
    let [mut own, mut other] = peers(Default::default());
    for _ in 0..MAX_PREDICTION {
        assert!(own.advance(held(1), 2, |_, _| {}) && other.advance(held(3), 2, |_, _| {}));
    }
    assert!(!own.advance(held(1), 2, |_, _| panic!("it must wait")));
    assert_eq!((own.predicted().0, own.confirmed().0), ([10, 0], [0, 0]));
    own.receive(&other.relay_packet(1).unwrap(), Relay).unwrap();
    let mut played = Vec::new();
    own.advance(held(1), 2, |frame, _| played.push(frame));
    assert_eq!(played, (1..=11).collect::<Vec<_>>());
    assert_eq!((own.predicted().0, own.confirmed().0), ([11, 33], [11, 33]));
}

#[test]
fn an_input_takes_effect_after_its_delay() {
    let [mut own, _] = peers(Default::default());
    let sums = [0, 5, 0, 0, 0].map(|press| {
        own.advance(held(press), 2, |_, _| {});
        own.predicted().0[0]
    });
    assert_eq!(sums, [0, 0, 0, 5, 5]);
    assert_eq!([30, 130, 131, 250, 5000].map(delay_for), [2, 2, 3, 4, 6]);
}

#[test]
fn unlike_states_or_unlike_copies_of_an_input_are_a_mismatch() {
    let mut unlike = peers([Race([0, 0]), Race([0, 1])]);
    exchange(&mut unlike, 32);
    assert!(unlike.iter().all(Peer::has_mismatch));

    let mut alike = peers(Default::default());
    exchange(&mut alike, 100);
    assert!(!alike.iter().any(Peer::has_mismatch));
    let lie = Packet { epoch: 1, first: 50, presses: vec![held(9)], ..Packet::default() };
    alike[0].receive(&lie.encode(), Direct).unwrap();
    assert!(alike[0].has_mismatch());
}

#[test]
fn a_peer_refuses_what_no_honest_player_sends() {
    let [mut peer, _] = peers(Default::default());
    let packet = |first, count, ack| {
        Packet { epoch: 1, first, presses: vec![held(0); count], ack, ..Packet::default() }.encode()
    };
    peer.receive(&packet(0, 64, 0), Direct).unwrap();
    for (bytes, words) in [
        (packet(u32::MAX, 1, 0), "future"),
        (packet(64, 1, 0), "future"),
        (packet(0, 65, 0), "at most 64 inputs"),
        (packet(0, 1, 1), "never sent"),
        ([packet(0, 1, 0), vec![0]].concat(), "malformed"),
        (vec![0; 513], "512 bytes"),
    ] {
        assert!(peer.receive(&bytes, Direct).unwrap_err().problem.contains(words), "{words}");
    }
}

proptest! {
    #![proptest_config(cases(256))]

    #[test]
    fn packets_and_frames_read_back(epoch: u32, first: u32, lead: i16, check: Option<(u32, u32)>, raw in prop::collection::vec(any::<[(u8, [i16; 2]); 2]>(), 0..64)) {
        let frames: Vec<_> = raw.iter().map(|both| both.map(|(held, aim)| Press { held, aim })).collect();
        let packet = Packet { epoch, first, presses: frames.iter().map(|it| it[0]).collect(), ack: first, lead, check };
        prop_assert_eq!(Packet::decode(&packet.encode()).unwrap(), packet);
        prop_assert_eq!(Frames::new(epoch, &frames, 0).presses().unwrap(), frames);
    }

    #[test]
    fn whatever_order_inputs_come_in_a_peer_ends_with_the_true_sums(turns in prop::collection::vec((0..2_usize, any::<u8>(), 0..4_u8), 0..400)) {
        let mut peers = peers(Default::default());
        for (seat, press, channel) in turns.into_iter().chain((0..60).map(|turn| (turn % 2, 0, 1))) {
            peers[seat].advance(held(press), 2, |_, _| {});
            let packet = match channel {
                0 => Some(peers[seat].direct_packet()),
                1 => peers[seat].relay_packet(1),
                _ => None,
            };
            packet.into_iter().for_each(|bytes| peers[1 - seat].receive(&bytes, [Direct, Relay][usize::from(channel)]).unwrap());
        }
        let sums = peers[0].confirmed().0;
        prop_assert!(peers.iter().all(|it| it.predicted().0 == sums && it.confirmed().0 == sums && !it.has_mismatch()));
    }
}

fn join(room: &mut Room, visitor: Visitor, tab: u8, browser: u8) -> Option<usize> {
    room.join(visitor, &format!("{tab:016}"), &format!("{browser:016}"), 0.0).unwrap()
}

fn ask(room: &mut Room, visitor: Visitor, request: Value, now: f64) {
    room.take_text(visitor, &request.to_string(), now).unwrap();
}

fn both_ready(room: &mut Room) {
    let revision = room.state().revision;
    (0..2).for_each(|seat| {
        ask(room, seat, json!({"type": "ready", "ready": true, "revision": revision}), 0.0)
    });
}

/// Visitors 0 and 1 play, and 2 watches.
fn started() -> Room {
    let mut room = Room::new(RACE, "track", 0.0).unwrap();
    assert_eq!([0, 1, 2].map(|it| join(&mut room, it.into(), it, it)), [Some(0), Some(1), None]);
    both_ready(&mut room);
    room
}

fn press(
    room: &mut Room,
    visitor: Visitor,
    first: u32,
    presses: &[u8],
    now: f64,
) -> Result<(), String> {
    let epoch = room.state().game.map_or(0, |game| game.epoch);
    let packet = Packet {
        epoch,
        first,
        presses: presses.iter().copied().map(held).collect(),
        ..Packet::default()
    };
    room.take_packet(visitor, &packet, now).map_err(|error| error.problem)
}

fn away(room: &Room) -> [bool; 2] {
    room.state().players.map(|it| it.unwrap().away)
}

fn last_result(room: &Room) -> Option<(Option<usize>, EndCause)> {
    room.state().results.last().map(|&GameResult { winner, cause, .. }| (winner, cause))
}

/// Takes the notices of one type that a visitor was sent.
fn sent(room: &Room, visitor: Visitor, kind: &str) -> Vec<Value> {
    let text = |(to, message): &(Visitor, Outgoing)| match message {
        Outgoing::Text(text) if *to == visitor => serde_json::from_str::<Value>(text).ok(),
        _ => None,
    };
    room.outbox.iter().filter_map(text).filter(|it| it["type"] == kind).collect()
}

#[test]
fn a_series_goes_to_whoever_the_inputs_say_and_a_rematch_starts_afresh() {
    let mut room = started();
    for (winner, wins) in [(1, [0, 1]), (0, [1, 1]), (0, [2, 1])] {
        assert_eq!(room.state().series_winner, None);
        press(&mut room, winner, 0, &[60, 60, 60], 0.0).unwrap();
        assert!(room.state().game.is_some());
        press(&mut room, 1 - winner, 0, &[1, 1, 1], 0.0).unwrap();
        assert_eq!(room.state().wins, wins);
        if wins[0] < 2 {
            both_ready(&mut room);
        }
    }
    assert_eq!(room.state().series_winner, Some(0));
    assert!((0..3).all(|visitor| sent(&room, visitor, "replay")[2]["code"] == "[120, 2]"));
    both_ready(&mut room);
    assert_eq!((room.state().wins, room.state().results.len()), ([0, 0], 0));
}

#[test]
fn nobody_is_ready_for_a_lobby_that_they_have_not_seen() {
    let mut room = Room::new(RACE, "track", 0.0).unwrap();
    (0..2).for_each(|it| _ = join(&mut room, it.into(), it, it));
    let ready = json!({"type": "ready", "ready": true, "revision": room.state().revision});
    ask(&mut room, 0, ready.clone(), 0.0);
    ask(&mut room, 1, json!({"type": "place", "code": "other"}), 0.0);
    ask(&mut room, 0, ready, 0.0);
    assert!(!room.state().players[0].as_ref().unwrap().ready);
}

#[test]
fn a_spectator_can_only_watch_and_inputs_must_come_in_order() {
    let mut room = started();
    assert!(press(&mut room, 2, 0, &[1], 0.0).unwrap_err().contains("only watch"));
    assert!(room.take_text(2, r#"{"type":"resign"}"#, 0.0).is_err());
    assert!(room.take_text(0, r#"{"type":"away","away":true,"seat":1}"#, 0.0).is_err());
    assert!(press(&mut room, 0, 1, &[1], 0.0).unwrap_err().contains("future"));
    (0..3).for_each(|run| press(&mut room, 0, 64 * run, &[0; 64], 0.0).unwrap());
    assert!(press(&mut room, 0, 64 * 3, &[0; 64], 0.0).unwrap_err().contains("future"));
    assert!(press(&mut room, 0, 3, &[1], 0.0).unwrap_err().contains("repeats"));
    (1..MAX_SPECTATORS as u8).for_each(|it| _ = join(&mut room, (10 + it).into(), 10 + it, 9));
    assert!(room.join(99, &"a".repeat(16), &"a".repeat(16), 0.0).is_err());
}

#[test]
fn a_player_who_comes_back_has_the_seat_and_both_go_on_from_the_same_frame() {
    let mut room = started();
    press(&mut room, 0, 0, &[1; 9], 0.0).unwrap();
    press(&mut room, 1, 0, &[2; 7], 0.0).unwrap();
    assert_eq!(join(&mut room, 3, 9, 1), None, "another tab must not take a seat that is in use");
    assert_eq!(join(&mut room, 4, 1, 1), Some(1));
    assert!(
        room.outbox.iter().any(|it| matches!(it, (1, Outgoing::Close(CloseCause::Replaced, _))))
    );
    room.disconnect(1, 0.0);
    room.disconnect(4, 0.0);
    assert_eq!((join(&mut room, 5, 8, 8), away(&room)), (None, [false, true]));
    assert_eq!(join(&mut room, 6, 7, 1), Some(1));
    room.outbox.clear();
    // These were on their way from before, and follow on from nothing that the other end now has.
    press(&mut room, 0, 9, &[1], 0.0).unwrap();
    press(&mut room, 6, 20, &[2], 0.0).unwrap();
    assert!(!room.outbox.iter().any(|it| matches!(it.1, Outgoing::Packet(_))));
    ask(&mut room, 6, json!({"type": "away", "away": false}), 1.0);
    for visitor in [0, 6] {
        let mut frames = sent(&room, visitor, "frames").remove(0);
        frames.as_object_mut().unwrap().remove("type");
        let frames: Frames = serde_json::from_value(frames).unwrap();
        assert_eq!((frames.epoch, frames.presses().unwrap()), (2, vec![[held(1), held(2)]; 7]));
    }
    press(&mut room, 0, 7, &[1], 1.0).unwrap();
}

#[test]
fn pauses_add_up_to_a_limit_and_a_frozen_page_counts_as_away() {
    let mut room = started();
    let set_away =
        |room: &mut Room, away: bool, now| ask(room, 0, json!({"type": "away", "away": away}), now);
    set_away(&mut room, true, 0.0);
    set_away(&mut room, false, 50.0);
    press(&mut room, 1, 0, &[1; 9], 52.0).unwrap();
    // A trickle of inputs does not count as playing.
    press(&mut room, 0, 0, &[1], 54.0).unwrap();
    room.tick(55.0);
    assert_eq!(away(&room), [false; 2]);
    room.tick(57.0);
    assert_eq!(away(&room), [true, false]);
    ask(&mut room, 1, json!({"type": "away", "away": true}), PAUSE_SECONDS - 2.0);
    room.tick(PAUSE_SECONDS - 1.0);
    assert_eq!(room.state().game.unwrap().pause_seconds, [1, 89]);
    room.tick(PAUSE_SECONDS);
    assert_eq!(last_result(&room), Some((Some(1), EndCause::Absent)));

    let mut deserted = started();
    (0..2).for_each(|visitor| deserted.disconnect(visitor, 0.0));
    deserted.tick(PAUSE_SECONDS);
    assert_eq!(last_result(&deserted), Some((None, EndCause::Absent)));
}

#[test]
fn addresses_are_passed_on_only_if_both_allow_it_and_a_fight_is_on() {
    let mut room = started();
    for (seat, count) in [(0, 0), (1, 1)] {
        ask(&mut room, seat, json!({"type": "profile", "name": "", "direct": true}), 0.0);
        ask(&mut room, 0, json!({"type": "signal", "data": "an address"}), 0.0);
        assert_eq!([1, 2].map(|visitor| sent(&room, visitor, "signal").len()), [count, 0]);
    }
    ask(&mut room, 0, json!({"type": "resign"}), 0.0);
    let mut of_turns = Room::new(Versus { is_real_time: false, ..RACE }, "board", 0.0).unwrap();
    (0..2).for_each(|it| _ = join(&mut of_turns, it.into(), it, it));
    both_ready(&mut of_turns);
    for mut room in [room, of_turns] {
        room.outbox.clear();
        (0..2).for_each(|seat| {
            ask(&mut room, seat, json!({"type": "profile", "name": "", "direct": true}), 0.0)
        });
        ask(&mut room, 0, json!({"type": "signal", "data": "an address"}), 0.0);
        assert!(sent(&room, 1, "signal").is_empty());
    }
}

#[test]
fn an_empty_or_idle_room_expires() {
    let mut empty = started();
    (0..3).for_each(|visitor| empty.disconnect(visitor, 0.0));
    assert!(empty.tick(EMPTY_SECONDS - 1.0) && !empty.tick(EMPTY_SECONDS));
    let mut idle = started();
    assert!(idle.tick(IDLE_SECONDS - 1.0) && !idle.tick(IDLE_SECONDS));
    assert!(matches!(idle.outbox.last(), Some((2, Outgoing::Close(CloseCause::Gone, _)))));
}

#[test]
fn a_seat_can_be_freed_only_between_games_and_while_nobody_is_connected_there() {
    let mut room = started();
    let is_freed = |room: &mut Room| {
        ask(room, 0, json!({"type": "freeSeat"}), 0.0);
        room.state().players[1].is_none()
    };
    room.disconnect(1, 0.0);
    assert!(!is_freed(&mut room));
    join(&mut room, 3, 1, 1);
    ask(&mut room, 0, json!({"type": "resign"}), 0.0);
    assert!(!is_freed(&mut room));
    room.disconnect(3, 0.0);
    assert!(is_freed(&mut room));
    assert_eq!((join(&mut room, 4, 4, 4), room.state().wins), (Some(1), [0, 0]));
}

#[test]
fn a_peer_waits_for_one_who_plays_directly_and_tells_the_server_nothing() {
    let [mut honest, mut other] = peers(Default::default());
    for _ in 0..200 {
        [&mut honest, &mut other].into_iter().for_each(|it| _ = it.advance(held(0), 2, |_, _| {}));
        honest.receive(&other.direct_packet(), Direct).unwrap();
        honest.relay_packet(1).into_iter().for_each(|it| other.receive(&it, Relay).unwrap());
    }
    assert_eq!(honest.frame(), 90);
}
