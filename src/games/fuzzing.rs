//! Opens any bytes as a link, a replay, a checkpoint or a duel's messages, and uses what opens. The fuzzer and the
//! tests below both call [`decode`].

use miniz_oxide::deflate::compress_to_vec;

use super::sol::atlas::{AtlasConfig, AtlasRun};
use super::sol::balanced::{BalancedConfig, BalancedRun};
use super::sol::challenge::Challenge;
use super::sol::character::Character;
use super::sol::checkpoint::Checkpoint;
use super::sol::evolve::{NoveltyConfig, NoveltyRun};
use super::sol::gauntlet::Gauntlet;
use super::sol::measure::Engine;
use super::waves::Mission;
use super::waves::session::MissionSession;
use super::{open_content, open_replay};
use crate::game::{Content, Playback};
use crate::share::{Link, Payload, seal};

/// The first byte says how to wrap the rest, since chance would never pass a checksum.
pub fn decode(bytes: &[u8]) {
    let Some((wrapping, rest)) = bytes.split_first() else { return };
    match wrapping {
        b'l' => link(&seal(rest)),
        b'a' => link(&seal(&postcard::to_allocvec(&(6_u8, compress_to_vec(rest, 0))).unwrap())),
        #[cfg(feature = "duel")]
        b'd' => duel(rest),
        #[cfg(feature = "duel")]
        b'm' => duel_message(rest),
        b'c' => checkpoint(&seal(rest)),
        _ => {
            link(&String::from_utf8_lossy(rest));
            checkpoint(&String::from_utf8_lossy(rest));
        }
    }
}

fn link(text: &str) {
    let Ok(link) = Payload::open(text) else { return };
    if let Ok(content) = open_content(&link) {
        assert_eq!(open_content(&Payload::open(&content.code).unwrap()), Ok(content));
    }
    if let Ok(mut playback) = open_replay(&link) {
        playback.outcome();
    }
    if let Ok(character) = link.decode::<Character>() {
        character.to_file();
    }
    if let Ok(mission) = link.decode::<Mission>() {
        MissionSession::start(mission, 0).expect("it was checked").seek(0);
    }
    if let Ok(run) = link.decode::<Gauntlet>() {
        run.fight().check().expect("a run's fights are legal");
    }
    round_trip::<Challenge>(&link);
    round_trip::<NoveltyConfig>(&link);
    round_trip::<AtlasConfig>(&link);
    round_trip::<BalancedConfig>(&link);
}

/// Only decodes, which is so much quicker than [`duel`] that far more can be tried.
#[cfg(feature = "duel")]
fn duel_message(bytes: &[u8]) {
    use crate::duel::messages::{Hello, Request};
    use crate::duel::packet::Packet;
    use crate::reading::typed;

    let _ = (typed::<Hello>(bytes), typed::<Request>(bytes));
    if let Ok(packet) = Packet::decode(bytes) {
        assert_eq!(Packet::decode(&packet.encode()).ok(), Some(packet));
    }
}

/// Sends each line to a room in which a game is on, and to a player's end. Its first byte says who
/// sends it, and whether as text.
#[cfg(feature = "duel")]
fn duel(bytes: &[u8]) {
    use super::sol::duel::Duel;
    use crate::duel::packet::Packet;
    use crate::duel::peer::{Channel, Peer};
    use crate::duel::room::Room;

    let pick = super::sol::character::designed()[0].code();
    let place = super::sol::stage::Stage::published().code();
    let mut room = Room::new(super::sol::duel::VERSUS, &place, 0.0).unwrap();
    for visitor in 0..3 {
        let secret = format!("{visitor:016}");
        room.join(visitor, &secret, &secret, 0.0).unwrap();
    }
    let ready = r#"{"type":"ready","ready":true,"revision":4}"#.to_owned();
    for request in [format!(r#"{{"type":"pick","code":"{pick}"}}"#), ready] {
        (0..2).for_each(|visitor| room.take_text(visitor, &request, 0.0).unwrap());
    }
    let setup = Link::from_link(&room.state().game.expect("both are ready").setup).unwrap();
    let mut peer = Peer::new(Duel::new(&setup), &[], 0, 1);
    for (second, line) in bytes.split(|&byte| byte == b'\n').enumerate() {
        let (&[sender, ref message @ ..], now) = (line, second as f64) else { continue };
        let visitor = u64::from(sender % 3);
        if sender & 4 == 0 {
            let _ = room.take_text(visitor, &String::from_utf8_lossy(message), now);
        } else if let Ok(packet) = Packet::decode(message) {
            let _ = room.take_packet(visitor, &packet, now);
        }
        let _ =
            peer.receive(message, if sender & 8 == 0 { Channel::Direct } else { Channel::Relay });
        peer.advance(Default::default(), 2, |_, _| {});
        assert!(Packet::decode(&peer.direct_packet()).is_ok());
        room.tick(now);
        room.outbox.clear();
    }
}

fn round_trip<T: Link + PartialEq>(link: &Payload) {
    if let Ok(value) = link.decode::<T>() {
        assert!(T::from_link(&value.code()) == Ok(value));
    }
}

fn checkpoint(text: &str) {
    match Checkpoint::read(text) {
        Ok(Checkpoint::Novelty { config, log }) => {
            if let Ok(run) = NoveltyRun::resume(&config, log, Engine::fastest()) {
                run.log();
            }
        }
        Ok(Checkpoint::Atlas { config, archive }) => {
            archive.elites(&config.settings);
            archive.obstacles(&config.settings);
            AtlasRun::new(*config, archive, Engine::fastest());
        }
        Ok(Checkpoint::Balanced { config, archive }) => {
            archive.nearest(&config.settings);
            archive.obstacles(&config.settings);
            BalancedRun::new(*config, archive, Engine::fastest());
        }
        Err(_) => {}
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::cases;

    #[test]
    fn what_the_fuzzer_found_is_refused() {
        let findings: Vec<_> = std::fs::read_dir("tests/samples/fuzz").unwrap().collect();
        assert!(!findings.is_empty());
        for path in findings.into_iter().map(|entry| entry.unwrap().path()) {
            let bytes = std::fs::read(&path).unwrap();
            decode(&bytes);
            // A release build overflows without a panic.
            if let [b'c', payload @ ..] = &bytes[..] {
                let error =
                    Checkpoint::read(&seal(payload)).expect_err(&path.display().to_string());
                assert_eq!(error.problem, "its progress does not fit its settings");
            }
        }
    }

    proptest! {
        #![proptest_config(cases(512))]

        #[test]
        fn nothing_panics_the_reader(text: String, payload in prop::collection::vec(prop_oneof![0..7_u8, any::<u8>()], 0..300)) {
            prop_assert!(Payload::open(&text).is_err());
            b"lacdm".iter().for_each(|wrapping| decode(&[&[*wrapping], &payload[..]].concat()));
        }
    }
}
