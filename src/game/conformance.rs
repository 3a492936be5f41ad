//! What every registered game must do. These tests see a game only as shared code does.

use std::collections::HashSet;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use serde_json::json;

use super::{AnyGame, BoxedJob, ContentInfo, KeepGoing};
use crate::games::{GAMES, open_content, open_replay};
use crate::share::{LinkKind, MARKER, Payload};
use crate::study::Study;
use crate::study::templates::{Design, simple};
use crate::study::{OpponentSetting, Playable};

fn presets() -> impl Iterator<Item = (&'static dyn AnyGame, ContentInfo)> {
    GAMES.iter().flat_map(|&game| game.presets().into_iter().map(move |preset| (game, preset)))
}

fn playable(content: &ContentInfo) -> Playable {
    serde_json::from_value(json!(content.code)).unwrap()
}

#[test]
fn games_have_ids_of_their_own_and_presets_that_differ() {
    let (mut ids, mut identities) = (HashSet::new(), HashSet::new());
    for game in GAMES {
        let id = game.id();
        assert!(ids.insert(id) && id.bytes().all(|letter| letter.is_ascii_lowercase()), "{id}");
        assert!(game.presets().len() >= 2, "{id}: ranking takes two presets");
        for kind in [game.content_kind(), game.replay_kind()] {
            assert!(LinkKind::ALL.contains(&kind), "{id}: LinkKind::ALL lacks {}", kind.noun);
        }
    }
    for (game, preset) in presets() {
        assert!(preset.game == game.id() && identities.insert(preset.identity), "{preset:?}");
    }
}

#[test]
fn links_and_files_round_trip() {
    for (game, preset) in presets() {
        let url = format!("https://example.org/{MARKER}{}", preset.code);
        assert_eq!(open_content(&Payload::open(&url).unwrap()).unwrap(), preset);
        assert_eq!(game.through_file(&preset.code).unwrap(), preset);
        assert!(open_replay(&Payload::open(&url).unwrap()).is_err(), "{}", preset.name);
    }
}

#[test]
fn presets_play_and_their_replays_repeat_however_they_are_scrubbed() {
    for ((game, preset), seed) in presets().zip(0..) {
        let (replay, end) = game.play_at_random(&preset.code, seed);
        assert_eq!(game.play_at_random(&preset.code, seed).0, replay, "{}", preset.name);
        let open = || open_replay(&Payload::open(&replay).unwrap()).unwrap();
        let (mut playback, ticks) = (open(), open().ticks());
        assert_eq!(playback.content().identity, preset.identity, "{}", preset.name);
        assert_ne!(playback.seek(0), end, "{}: nothing happened", preset.name);
        for tick in [ticks, ticks / 2, 0, u32::MAX, 1] {
            let scene = if tick >= ticks { end.clone() } else { open().seek(tick) };
            assert_eq!(playback.seek(tick), scene, "{} at tick {tick}", preset.name);
        }
    }
}

#[test]
fn anonymising_keeps_the_play_and_loses_the_name() {
    for game in GAMES {
        let mut names = HashSet::new();
        for preset in game.presets() {
            let anonymised = game.anonymised(&Payload::open(&preset.code).unwrap()).unwrap();
            let [before, after] =
                [&preset, &anonymised].map(|each| game.play_at_random(&each.code, 1));
            assert_eq!((anonymised.identity, after.1), (preset.identity, before.1));
            assert_ne!(anonymised.name, preset.name);
            names.insert(anonymised.name);
        }
        assert_eq!(names.len(), 1, "{}: these tell the presets apart: {names:?}", game.id());
    }
}

#[test]
fn a_study_takes_the_presets_and_counts_a_play_only_for_what_was_played() {
    for &game in GAMES {
        let presets = game.presets();
        let [played, other] = [0, 1].map(|index| playable(&presets[index]));
        let items = [played.clone(), other.clone()].map(|each| (each, String::new()));
        let study = simple(Design::Pairs, &items).unwrap();
        assert_eq!(Study::open_link(&study.link_code().unwrap()).unwrap().0, study.script());

        let (replay, _) = game.play_at_random(played.anonymised().code(), 1);
        let opponent = OpponentSetting::default_for(game);
        assert!(
            played.check_replay(opponent.as_ref(), &replay, 0).unwrap().counts,
            "{}",
            game.id()
        );
        assert!(other.check_replay(opponent.as_ref(), &replay, 0).is_err(), "{}", game.id());
    }
}

#[test]
fn a_job_gives_the_same_result_however_it_is_sliced() {
    // Returns each job's result, and how often it paused.
    let run = |game: &dyn AnyGame, keep_going: KeepGoing| -> Vec<(String, usize)> {
        let finish = |mut job: BoxedJob| {
            (0..1_000_000).find_map(|pauses| {
                assert!((0.0..=1.0).contains(&job.done()), "{}: {}", game.id(), job.done());
                Some((job.advance(keep_going)?, pauses))
            })
        };
        game.jobs().into_iter().map(|job| finish(job).expect("a job gets nowhere")).collect()
    };
    let calls = AtomicU32::new(0);
    for &game in GAMES {
        let whole = run(game, &|| true);
        assert!(!whole.is_empty(), "{} has no job", game.id());
        let finest = run(game, &|| false);
        let uneven = run(game, &|| !calls.fetch_add(1, Relaxed).is_multiple_of(7));
        for (index, (result, _)) in whole.iter().enumerate() {
            let id = game.id();
            assert!(finest[index].1 > 0, "{id}: job {index} never pauses");
            assert_eq!([&finest[index].0, &uneven[index].0], [result; 2], "{id}: job {index}");
        }
    }
}
