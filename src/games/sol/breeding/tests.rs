use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::children::{BROOD_SIZE, children, first_brood, next_brood};
use super::playtest::visits;
use super::taste::{Judgement, Taste};
use crate::game::Job;
use crate::games::sol::balanced::{Assessment, Assessor, Brood, starters};
use crate::games::sol::character::{Character, Kind, designed};
use crate::games::sol::measure::Engine;
use crate::search::Random;
use crate::share::Link;

/// Votes between random pairs. `voters` take turns.
fn votes(count: u32, voters: u32, seed: u64, likes: fn(&Character) -> bool) -> Vec<Judgement> {
    let mut random = Random::seed_from_u64(seed);
    let vote = |index| {
        let mut pair: Vec<Character> = starters(true).sample(&mut random, 2).cloned().collect();
        pair.rotate_left(random.random::<bool>().into());
        pair.sort_by_key(likes);
        Judgement { voter: Some(index % voters), liked: pair.split_off(1), others: pair }
    };
    (0..count).map(vote).collect()
}

fn has_trap(fighter: &Character) -> bool {
    fighter.abilities.iter().any(|each| each.kind == Kind::Trap)
}

#[test]
fn many_votes_show_a_taste_and_few_or_one_persons_show_little() {
    let report = |count, voters| Taste::of(&votes(count, voters, 1, has_trap)).report();
    let (few, one_person, many) = (report(4, 4), report(300, 1), report(300, 30));
    assert_eq!(many.clear[0], "traps");
    assert!(few.clear.is_empty() && few.known < 0.2, "{few:?}");
    assert!(one_person.known < 0.4 && many.known > 0.7, "{one_person:?} {many:?}");
}

#[test]
fn a_few_random_votes_are_seldom_said_to_show_anything() {
    let claims = |&seed: &u64| !Taste::of(&votes(20, 10, seed, |_| true)).report().clear.is_empty();
    assert!((0..200).filter(claims).count() <= 10);
}

#[test]
fn the_first_brood_leans_to_the_taste() {
    let with_traps =
        |taste: &Taste| (0..20).flat_map(|seed| first_brood(taste, seed)).filter(has_trap).count();
    let liking = with_traps(&Taste::of(&votes(60, 10, 1, has_trap)));
    assert!(liking > 100 && with_traps(&Taste::of(&[])) < 80, "{liking} of 120");
}

#[test]
fn any_parents_have_legal_children() {
    let taste = Taste::of(&[]);
    for (seed, parent) in (0..).zip(designed().iter().chain(&starters(true)[..8])) {
        let lines = children(std::slice::from_ref(parent), &taste, seed);
        assert!(lines.iter().all(|line| !line.is_empty()), "{}", parent.name);
        assert!(lines.iter().flatten().all(|child| child.check().is_ok() && child != parent));
    }
}

#[test]
fn a_brood_is_playable_on_fresh_matches() {
    let brood = next_brood(&starters(true)[1..3], &Taste::of(&[]), 1, Engine::fastest()).finish();
    assert_eq!(brood.len(), BROOD_SIZE);
    let settings = Brood::settings();
    let all = Assessor::new(&brood, &settings, 256, 99, Engine::fastest()).finish();
    for (child, statistics) in brood.iter().zip(&all) {
        let Assessment { shortfall, flaws, .. } = Assessment::of(child, statistics, &settings);
        // Two standard errors of these matches.
        assert!(shortfall < 0.09, "{} has {flaws:?}", child.name);
    }
}

#[test]
fn learning_brings_simulated_visitors_nearer_to_their_tastes() {
    let untested = |parents: &[Character], taste: &Taste, seed| {
        children(parents, taste, seed).into_iter().filter_map(|it| it.into_iter().next()).collect()
    };
    for sort in visits(20, 1, &untested).chunks(20) {
        let gains = sort.iter().filter(|it| it.with_learning > it.without_learning).count();
        // By chance, 15 or more would come up once in 48 times.
        assert!(gains >= 15, "{:?}: {gains} of 20", sort[0].taste);
    }
}
