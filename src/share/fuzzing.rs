//! Opens any bytes as a link, a replay or a checkpoint, and uses what opens. The fuzzer and the
//! test of its findings both come in here.

use miniz_oxide::deflate::compress_to_vec;

use super::envelope::seal;
use super::{Arcade, Checkpoint, Shared};
use crate::games::sol::atlas::AtlasRun;
use crate::games::sol::evolve::Run;
use crate::games::sol::measure::Engine;
use crate::games::sol::replay::Playback;
use crate::games::waves::defence::Defence;

/// Enough to meet every rule, and few enough for many tries a second.
const TICKS: u32 = 300;

/// The first byte says how to wrap the rest, since chance would never pass a checksum.
pub fn decode(bytes: &[u8]) {
    let Some((wrapping, rest)) = bytes.split_first() else { return };
    match wrapping {
        b'l' => link(&seal(rest)),
        b'a' => link(&Shared::Arcade(compress_to_vec(rest, 0)).code()),
        b'c' => checkpoint(&seal(rest)),
        _ => {
            link(&String::from_utf8_lossy(rest));
            checkpoint(&String::from_utf8_lossy(rest));
        }
    }
}

fn link(text: &str) {
    let Ok(shared) = Shared::open(text) else { return };
    assert_eq!(Shared::open(&shared.code()).as_ref(), Ok(&shared));
    match shared {
        Shared::Character(character) => drop(character.to_file()),
        Shared::Replay(replay) => {
            Playback::new(*replay).expect("it was checked").seek(TICKS);
        }
        Shared::Arcade(packed) => Arcade::unpack(&packed).into_iter().for_each(arcade),
        _ => {}
    }
}

/// Opening has already played the other games' replays through.
fn arcade(arcade: Arcade) {
    assert_eq!(Arcade::open(&arcade.code()).as_ref(), Ok(&arcade));
    let defence = match arcade {
        Arcade::Mission(mission) => Defence::new(mission, 0),
        Arcade::Defence(replay) => Defence::replaying(replay),
        _ => return,
    };
    let mut defence = defence.expect("it was checked");
    defence.seek(TICKS);
    defence.scene();
}

fn checkpoint(text: &str) {
    match Checkpoint::read(text) {
        Ok(Checkpoint::Novelty { settings, seed, founders, log }) => {
            if let Ok(run) = Run::founded(&founders, settings, seed, log, Engine::fastest()) {
                run.log();
            }
        }
        Ok(Checkpoint::Atlas { plan, chart }) => {
            chart.finds(&plan.brief);
            chart.obstacles(&plan.brief);
            AtlasRun::new(*plan, chart, Engine::fastest());
        }
        Err(_) => {}
    }
}

#[test]
fn what_the_fuzzer_found_is_refused() {
    let findings: Vec<_> = std::fs::read_dir("tests/samples/fuzz").unwrap().collect();
    assert!(!findings.is_empty());
    for path in findings.into_iter().map(|entry| entry.unwrap().path()) {
        let bytes = std::fs::read(&path).unwrap();
        decode(&bytes);
        // A release build overflows without a panic.
        if let [b'c', payload @ ..] = &bytes[..] {
            let fault = Checkpoint::read(&seal(payload)).expect_err(&path.display().to_string());
            assert_eq!(fault.problem, "its progress does not fit its settings");
        }
    }
}
