use std::sync::LazyLock;

use proptest::prelude::*;

use super::daily::check_daily;
use super::foe::Foe;
use super::habits::{Habit, Habits};
use super::log::{FightResult, Gauntlet, Phase, Round};
use super::playtest::{PlayedRun, Policy, play, play_run};
use super::power::MAX_POWER;
use super::preparation::{Extent, prepare};
use super::rounds::{FIRST_BRED_ROUND, LIVES, ROUNDS, seeded_foe, stage};
use crate::game::Job;
use crate::games::sol::character::{Kind, designed};
use crate::games::sol::computer::Computer;
use crate::games::sol::learned::Skill;
use crate::games::sol::live::Format;
use crate::games::sol::measure::Engine;
use crate::games::sol::replay::{Controls, Match, MatchReplay};
use crate::games::sol::summary::{SideSummary, Summary};
use crate::math::Vec2;
use crate::share::Link;
use crate::testing::cases;

const DAY: u32 = 20_820;

/// A daily run that is given up after three wins.
static DAILY: LazyLock<PlayedRun> = LazyLock::new(|| {
    let mut played = play_run(Gauntlet::daily(DAY, 7), Skill::Full, Policy::Random, 3);
    played.run.give_up();
    played
});

fn daily_replays() -> Vec<MatchReplay> {
    DAILY.fights.iter().map(|it| MatchReplay::from_link(&it.replay).unwrap()).collect()
}

fn codes(replays: &[MatchReplay]) -> Vec<String> {
    replays.iter().map(Link::code).collect()
}

fn refusal(run: &Gauntlet, replays: &[MatchReplay]) -> String {
    check_daily(&run.code(), &codes(replays), DAY..=DAY).err().expect("it is refused").to_string()
}

/// Wins the fight that is on without playing it, and gives the next round these powers.
fn win(run: &mut Gauntlet, power: i8) {
    if let Some(round) = run.next_round() {
        let foe = Foe { power, ..seeded_foe(run.seed, round, 0) };
        run.add_round(round, Round { offers: [0, 1, 2].map(|index| (index, power)), foe });
    }
    run.fights.push(FightResult { won: true, ticks: 600 });
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn every_path_offers_three_unlike_legal_fighters_on_ever_new_stages(
        seed: u64,
        choices in prop::array::uniform10(0..3_u8),
        power in -MAX_POWER..=MAX_POWER,
    ) {
        let mut run = Gauntlet::new(seed, 1);
        for (round, choice) in choices.into_iter().enumerate() {
            if round > 0 {
                let parent = run.fighter();
                let [a, b, c] = run.offers(round, &parent).map(|offer| offer.mutation);
                prop_assert!(a != b && b != c && a != c);
                for mutation in [a, b, c] {
                    prop_assert_ne!(&mutation.applied(&parent, &run.foe_character(round - 1)), &parent);
                }
                prop_assert_ne!(stage(seed, round), stage(seed, round - 1));
            }
            run.choose(choice).unwrap();
            prop_assert_eq!(run.fight().check().map_err(|it| it.to_string()), Ok(()));
            win(&mut run, power);
            prop_assert_eq!(&Gauntlet::from_link(&run.code()).unwrap(), &run);
        }
        prop_assert_eq!((run.phase(), run.lineage().len()), (Phase::Over, ROUNDS));
    }

    #[test]
    fn a_forged_run_is_refused_or_can_be_shown(
        starter in prop::option::of(0..4_u8),
        choices in prop::collection::vec(0..4_u8, 0..3),
        fights in prop::collection::vec(any::<bool>(), 0..6),
        foes in prop::collection::vec((0..40_u8, -40..40_i8, prop::collection::vec(any::<u8>(), 0..6)), 0..4),
    ) {
        let mut run = Gauntlet::new(1, 1);
        let round = |(ancestor, power, changes)| {
            Round { offers: [(ancestor, power); 3], foe: Foe { ancestor, changes, power, habit: None } }
        };
        (run.starter, run.choices, run.rounds) = (starter, choices, foes.into_iter().map(round).collect());
        run.fights = fights.into_iter().map(|won| FightResult { won, ticks: u16::MAX }).collect();
        if let Ok(mut run) = Gauntlet::from_link(&run.code()) {
            let _ = run.choose(0);
            prop_assert!(run.fight().check().is_ok() && run.check().is_ok());
        }
    }
}

#[test]
fn a_run_ends_at_its_last_life_and_giving_up_is_no_better() {
    let mut run = Gauntlet::new(1, 1);
    run.choose(0).unwrap();
    win(&mut run, 0);
    run.choose(0).unwrap();
    let mut quitter = run.clone();
    quitter.give_up();
    let mut seeds = Vec::new();
    for _ in 0..LIVES {
        assert_eq!(run.phase(), Phase::Fight);
        seeds.push(run.fight().seed);
        run.fights.push(FightResult { won: false, ticks: 100 });
    }
    assert_eq!((run.phase(), run.score()), (Phase::Over, quitter.score()));
    assert!(seeds[0] != seeds[1] && run.choose(0).is_err());
    assert_eq!(run.challenged(2).rival, Some(run.score()));
    assert_eq!(run.challenged(2).starters(), run.starters());
}

#[test]
fn a_fight_goes_on_from_its_replay_as_if_it_had_never_stopped() {
    let whole = &daily_replays()[1];
    assert_eq!(&Match::resume(whole).unwrap().replay(), whole);
    let mut run = Gauntlet::daily(DAY, 7);
    run.choose(1).unwrap();
    assert!(run.record(&run.fight()).unwrap_err().problem.contains("its end"));
    assert!(run.record(whole).unwrap_err().problem.contains("another fight"));
}

#[test]
fn time_runs_out_in_favour_of_whoever_has_lost_fewer_lives() {
    for (stocks, faller, winner) in [([3, 1], None, 1), ([3, 2], Some(0), 1), ([1, 3], Some(1), 0)]
    {
        let format = Format { stocks, time_limit: Some(130) };
        let characters = [0, 1].map(|index| designed()[index].clone());
        let setup = MatchReplay::unplayed(stage(0, 0), characters, [None; 2], format, 1);
        let mut game = Match::resume(&setup).unwrap();
        for _ in 0..140 {
            let has_fallen = game.scene().fighters.map(|it| it.stocks) != stocks;
            let up =
                |seat| Vec2::new(0.0, if faller == Some(seat) && !has_fallen { -1.0 } else { 0.0 });
            game.step([0, 1].map(|seat| Controls { keys: up(seat), ..Controls::default() }));
        }
        let summary = Summary::of(&MatchReplay::from_link(&game.replay_code()).unwrap()).unwrap();
        assert_eq!((summary.winner, summary.ticks), (Some(winner), 130));
        assert_eq!(
            summary.sides.map(|it| it.unforced_falls),
            [0, 1].map(|it| i32::from(faller == Some(it)))
        );
    }
}

#[test]
fn a_short_fight_does_not_count_in_a_study() {
    use crate::game::{Content, Opponent, Playback};
    use crate::games::sol::replay::MatchPlayback;
    let counts = |format| {
        let characters = [0, 1].map(|index| designed()[index].clone());
        let computers = [None, Some(Computer::Beginner)];
        let replay = MatchReplay::unplayed(stage(0, ROUNDS - 1), characters, computers, format, 1);
        let opponent =
            Opponent { against: designed()[1].identity(), computer: "beginner", stage: None };
        MatchPlayback::new(replay).unwrap().is_standard(Some(opponent))
    };
    assert!(counts(Format::STANDARD) && !counts(Format { stocks: [3, 1], time_limit: None }));
}

#[test]
fn a_habit_is_named_by_what_the_player_does_most() {
    let fighter = super::foe::pool().iter().find(|it| it.name == "Elen").unwrap();
    let habit = |casts, walking_ticks| {
        let mut habits = Habits::default();
        habits.add(&SideSummary { casts, free_ticks: 1000, walking_ticks, ..Default::default() });
        habits.imitation(fighter)
    };
    assert_eq!(habit([1, 30, 2], 900).0, Habit::Favourite(Kind::Melee));
    assert_eq!(habit([1, 3, 20], 900).0, Habit::Favourite(Kind::Guard));
    assert_eq!(habit([30, 1, 2], 100).0, Habit::StandingStill);
    let imitation = habit([1, 30, 2], 900).1;
    assert_eq!(imitation.abilities[1], fighter.abilities[1]);
    assert!(imitation.abilities[0].recharge_time > 4 * fighter.abilities[0].recharge_time);
}

#[test]
fn later_foes_are_bred_unless_they_have_been_seen_or_the_run_is_the_daily_one() {
    for mut run in [Gauntlet::new(3, 1), Gauntlet::daily(DAY, 1)] {
        for _ in 1..FIRST_BRED_ROUND {
            run.choose(0).unwrap();
            win(&mut run, 0);
            assert_eq!(run.to_prepare(), None);
        }
        run.choose(0).unwrap();
        let mut seen = run.clone();
        win(&mut seen, 0);
        run.rounds.clone_from(&seen.rounds);
        let work = (FIRST_BRED_ROUND, Extent::Bred);
        assert_eq!(run.to_prepare(), run.day.is_none().then_some(work));
        if run.day.is_none() {
            let engines = [Engine::fastest(), Engine::single()];
            let [bred, again] = engines.map(|it| prepare(&run, work, it).unwrap().finish());
            assert!(bred == again && bred.foe.habit.is_some());
            [&mut run, &mut seen].into_iter().for_each(|it| it.add_round(work.0, bred.clone()));
            assert!(run.foe(work.0) == bred.foe && seen.foe(work.0) != bred.foe);
        }
    }
}

#[test]
fn an_honest_daily_score_passes_with_its_own_figures() {
    let result = check_daily(&DAILY.run.code(), &codes(&daily_replays()), DAY..=DAY).unwrap();
    let score = DAILY.run.score();
    assert_eq!((result.day, result.wins, result.losses, result.ticks), (DAY, 3, 3, score.ticks));
}

#[test]
fn a_forged_daily_score_is_refused() {
    let (run, replays) = (&DAILY.run, &daily_replays());
    let changed = |change: fn(&mut Gauntlet)| {
        let mut forged = run.clone();
        change(&mut forged);
        forged
    };
    assert!(refusal(&changed(|it| it.fights[0].ticks -= 1), replays).contains("result"));
    assert!(refusal(&changed(|it| it.salt += 1), replays).contains("not of this run"));
    assert!(refusal(&changed(|it| it.day = None), replays).contains("not a daily"));
    assert!(refusal(&changed(|it| it.day = Some(DAY + 1)), replays).contains("seed"));
    assert!(refusal(run, &replays[1..]).contains("one for each"));

    // Somebody's inputs, under a salt and seeds of one's own.
    let mut thief = Gauntlet::daily(DAY, 8);
    thief.choose(run.starter.unwrap()).unwrap();
    let mut copies = replays.clone();
    copies[0].seed = thief.fight().seed;
    assert!(refusal(&changed(|it| it.salt = 8), &copies).contains("replays[0]: its inputs"));

    // A fight that was really won, but against a foe that had been made weaker.
    let mut cheat = Gauntlet::daily(DAY, 7);
    cheat.choose(run.starter.unwrap()).unwrap();
    cheat.record(&replays[0]).unwrap();
    let weak = Foe { power: -MAX_POWER, ..run.foe(1) };
    cheat.add_round(1, Round { foe: weak, ..run.rounds[0].clone() });
    cheat.choose(0).unwrap();
    let easy = play(&cheat.fight(), Skill::Full, None).game.replay();
    cheat.record(&easy).unwrap();
    cheat.give_up();
    assert!(refusal(&cheat, &[replays[0].clone(), easy]).contains("replays[1]: it is not"));
}

#[test]
fn a_daily_score_against_a_foe_that_was_made_to_stand_still_is_refused() {
    let mut run = Gauntlet::daily(DAY, 7);
    run.choose(0).unwrap();
    let first = play(&run.fight(), Skill::Full, None).game.replay();
    run.record(&first).unwrap();
    run.prepare_now().unwrap();
    run.choose(0).unwrap();
    // The second seat is played as a person's, and the replay then names the computer.
    let MatchReplay { stage, characters, computers, format, seed, .. } = run.fight();
    let against_nobody = MatchReplay::unplayed(stage, characters, [None; 2], format, seed);
    let mut forged = play(&against_nobody, Skill::Full, None).game.replay();
    forged.computers = computers;
    run.record(&forged).unwrap();
    run.give_up();
    assert_eq!(run.wins(), 2);
    assert!(refusal(&run, &[first, forged]).contains("replays[1]: its inputs"));
}

#[test]
fn version_1s_runs_open_as_they_were_and_its_daily_score_still_passes() {
    #[derive(serde::Deserialize)]
    struct Sample {
        finished: String,
        lineage: Vec<String>,
        foes: Vec<String>,
        daily: String,
        replays: Vec<String>,
    }
    let sample: Sample =
        serde_json::from_str(include_str!("../../../../tests/samples/gauntlet-v1.json")).unwrap();
    let run = Gauntlet::from_link(&sample.finished).unwrap();
    assert_eq!(run.lineage().iter().map(Link::code).collect::<Vec<_>>(), sample.lineage);
    assert_eq!((0..ROUNDS).map(|it| run.foe_character(it).code()).collect::<Vec<_>>(), sample.foes);
    assert_eq!(check_daily(&sample.daily, &sample.replays, 0..=DAY).unwrap().wins, 2);
}

#[test]
fn the_first_foe_nears_or_hits_a_player_who_waits() {
    for seed in 0..20 {
        let mut run = Gauntlet::new(seed, seed);
        run.choose(0).unwrap();
        let mut game = Match::resume(&run.fight()).unwrap();
        let has_engaged = |_| {
            game.step(Default::default());
            let [me, foe] = game.scene().fighters;
            // One with shots may fight from afar, and a fall puts both back at their ends.
            (me.position - foe.position).length() < 400.0 || me.damage > 0.0 || foe.stocks == 0
        };
        assert!((0..3600).any(has_engaged), "seed {seed}: {:?}", game.scene());
    }
}

#[test]
fn a_round_is_the_same_however_often_its_preparation_pauses() {
    let mut run = Gauntlet::new(5, 1);
    run.choose(0).unwrap();
    let mut job = prepare(&run, (1, Extent::Needed), Engine::single()).unwrap();
    let paused = std::iter::repeat_with(|| job.advance(&|| false)).flatten().next().unwrap();
    run.prepare_now().unwrap();
    assert_eq!(run.rounds, [paused]);
}

#[test]
fn a_row_of_first_foes_is_what_its_command_finds() {
    use super::first_foes::FIRST_FOES;
    use super::playtest::find_first_foes;
    assert_eq!(find_first_foes(1), FIRST_FOES[1]);
}
