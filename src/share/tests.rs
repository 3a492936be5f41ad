use std::collections::HashSet;

use proptest::prelude::*;
use rand::SeedableRng;

use super::envelope::{seal, seal_as};
use super::kind::{PACKED, Tag};
use super::*;
use crate::game::Content;
use crate::games::sol::challenge::Challenge;
use crate::games::sol::character::{Character, designed};
use crate::games::sol::evolve::{NoveltyConfig, NoveltySettings, random_character};
use crate::games::sol::testing::any_character;
use crate::search::Random;
use crate::testing::cases;

fn frank() -> Character {
    designed()[0].clone()
}

#[test]
fn each_kind_has_a_number_of_its_own() {
    let tags: HashSet<Tag> = LinkKind::ALL.iter().map(|kind| kind.tag).collect();
    assert!(tags.len() == LinkKind::ALL.len() && !tags.contains(&Tag::Plain(PACKED)));
}

#[test]
fn a_link_that_was_cut_anywhere_says_so() {
    let code = frank().code();
    for length in 0..code.len() {
        assert_eq!(
            Character::from_link(&format!("{MARKER}{}", &code[..length])),
            Err(LinkError::CutShort)
        );
    }
}

#[test]
fn a_link_with_any_one_symbol_changed_says_so() {
    let code = frank().code();
    for (at, original) in code.char_indices() {
        for symbol in "ABQgz09-_".chars().filter(|&symbol| symbol != original) {
            let changed = format!("{}{symbol}{}", &code[..at], &code[at + 1..]);
            assert_eq!(Character::from_link(&changed), Err(LinkError::Changed), "{changed}");
        }
    }
}

#[test]
fn a_newer_version_or_kind_of_link_says_so() {
    let payload = unseal(&frank().code()).unwrap();
    assert_eq!(Character::from_link(&seal_as(2, &payload)), Err(LinkError::Newer));
    assert_eq!(Character::from_link(&seal(&[99, 1, 2, 3])), Err(LinkError::Newer));
}

#[test]
fn a_link_is_held_to_the_limits_of_a_file() {
    for radius in [f32::NAN, 1e9] {
        let code = Character { radius, ..frank() }.code();
        assert!(
            matches!(Character::from_link(&code), Err(LinkError::Illegal(why)) if why.starts_with("radius"))
        );
    }
    assert_eq!(Character::from_link(&"A".repeat(MAX_LINK_BYTES + 1)), Err(LinkError::TooLong));
}

#[test]
fn a_preview_link_opens_wherever_a_private_one_does() {
    let url = format!("see https://example.org/p/play/p/{}.", frank().code());
    assert_eq!(Character::from_any_file(url.as_bytes()), Ok(frank()));
    assert!(!super::is_link("fighters/p/frank.json"));
}

#[test]
fn a_link_survives_chat_programs() {
    let code = frank().code();
    let url = format!("https://example.org/play/{MARKER}{code}");
    let wrapped = |by: &str| {
        url.as_bytes()
            .chunks(27)
            .map(|line| str::from_utf8(line).unwrap())
            .collect::<Vec<_>>()
            .join(by)
    };
    let encoded = |text: &str| {
        percent_encoding::utf8_percent_encode(text, percent_encoding::NON_ALPHANUMERIC).to_string()
    };
    for mangled in [
        wrapped("\r\n"),
        wrapped("\n> "),
        wrapped("%0A%20"),
        encoded(&url),
        format!("https://example.com/out?to={}&id=7", encoded(&encoded(&url))),
        format!("Try this ({url}), it's good!"),
        format!("<{url}>."),
        format!("_{url}_"),
        url.replace(&code[50..], &format!("\u{200b}{}", &code[50..])),
    ] {
        assert_eq!(Character::from_link(&mangled), Ok(frank()), "{mangled}");
    }
}

proptest! {
    #![proptest_config(cases(512))]

    #[test]
    fn a_character_round_trips_to_the_bit(character in any_character(), name in "[^\\pC\\pZ]{1,64}") {
        let character = Character { name, ..character };
        let opened = Character::from_link(&character.code()).unwrap();
        prop_assert_eq!((opened.identity(), opened), (character.identity(), character));
    }

    #[test]
    fn challenges_and_runs_round_trip(pair in [any_character(), any_character()], seed: u64, flip_chance in 0.0..1.0) {
        let run = NoveltyConfig { settings: NoveltySettings { flip_chance, ..NoveltySettings::DEFAULT }, seed, founders: pair.to_vec() };
        prop_assert_eq!(NoveltyConfig::from_link(&run.code()), Ok(run));
        prop_assert_eq!(Challenge::from_link(&Challenge(pair.clone()).code()), Ok(Challenge(pair)));
    }

    #[test]
    fn an_evolved_characters_link_is_under_300_characters(seed: u64) {
        let code = random_character(&mut Random::seed_from_u64(seed)).code();
        prop_assert!("https://someone.example.org/solarium/".len() + MARKER.len() + code.len() < 300);
    }
}
