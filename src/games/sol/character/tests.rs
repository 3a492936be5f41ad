use proptest::prelude::*;
use serde_json::{Value, json};

use super::*;
use crate::game::Content;
use crate::games::sol::testing::any_character;
use crate::testing::cases;

fn frank_with(edit: impl FnOnce(&mut Value)) -> String {
    let mut file = serde_json::to_value(&designed()[0]).unwrap();
    edit(&mut file);
    file.to_string()
}

fn error_of(file: impl AsRef<[u8]>) -> String {
    Character::from_file(file.as_ref()).unwrap_err().to_string()
}

#[test]
fn the_sample_of_version_1_opens_whole() {
    let sample = include_str!("../../../../tests/samples/character-v1.json");
    assert_eq!(Character::from_file(sample.as_bytes()).unwrap().to_file(), sample);
}

#[test]
fn the_sample_of_version_2_opens_whole() {
    let sample = include_str!("../../../../tests/samples/character-v2.json");
    assert_eq!(Character::from_file(sample.as_bytes()).unwrap().to_file(), sample);
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let expected = Character { name: "Frånk 🥊".into(), ..designed()[0].clone() };
    let clean = expected.to_file();
    let marked = format!("\u{feff}{clean}");
    let little = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let big = |text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<u8>>();
    let variants = [
        marked.clone().into_bytes(),
        little(&marked),
        big(&marked),
        little(&clean),
        big(&clean),
        format!("\n\n{clean}\n").replace('\n', "\r\n").into_bytes(),
        clean.replace("MELEE", "melee").replace("moveVelocity", "MoveVelocity").into_bytes(),
        clean.replace("\"rechargeTime\": 30", "\"rechargeTime\": 30.0").into_bytes(),
        clean.replace("\"version\": 1", "\"characterId\": \"x\"").into_bytes(),
    ];
    for (index, variant) in variants.iter().enumerate() {
        assert_ne!(variant, clean.as_bytes(), "variant {index} changes nothing");
        assert_eq!(Character::from_file(variant).as_ref(), Ok(&expected), "variant {index}");
    }
}

#[test]
fn a_bad_field_is_named() {
    let clean = frank_with(|_| ());
    let cases = [
        (frank_with(|f| drop(f.as_object_mut().unwrap().remove("radius"))), "radius: missing"),
        (
            clean.replace("moveVelocity", "moveVelocty"),
            "moveVelocty: unknown field; did you mean moveVelocity?",
        ),
        (clean.replacen('{', "{\"Radius\":5,", 1), "radius: given twice"),
        (
            frank_with(|f| drop(f["abilities"].as_array_mut().unwrap().pop())),
            "abilities: must be a list of exactly 3, but is a list of 2",
        ),
        (
            frank_with(|f| (f["version"], f["hat"]) = (json!(3), json!(true))),
            "version: a newer Solarium wrote this file in version 3; this one reads version 2",
        ),
    ];
    for (file, message) in cases {
        assert_eq!(error_of(file), message);
    }
    for (pointer, value, wanted) in [
        ("/abilities/1/damage", json!(1e30), "a number from 0 to 10000, but is 1e30"),
        ("/abilities/2/activeTime", json!(2.5), "a whole number from 0 to 1800, but is 2.5"),
        ("/radius", json!("32"), "a number from 1 to 128, but is the text \"32\""),
        (
            "/abilities/0/type",
            json!("LASER"),
            "MELEE, PROJECTILE, DASH, GUARD or TRAP, but is the text \"LASER\"",
        ),
        (
            "/name",
            json!("a\u{1b}b"),
            "one line of 1 to 64 characters, but is the text \"a\u{fffd}b\"",
        ),
    ] {
        // The pointer /abilities/1/damage is the field abilities[1].damage.
        let field = pointer[1..].replacen('/', "[", 1).replacen('/', "].", 1);
        let file = frank_with(|f| *f.pointer_mut(pointer).unwrap() = value);
        assert_eq!(error_of(file), format!("{field}: must be {wanted}"));
    }
    for not_finite in ["NaN", "Infinity", "-Infinity", "1e999"] {
        let message = error_of(clean.replace("1500.0", not_finite));
        assert!(message.starts_with("abilities[1].speed: not valid JSON"), "{message}");
    }
}

#[test]
fn a_bad_file_is_refused_with_the_cause() {
    assert_eq!(error_of(" \n"), "the file is empty");
    assert_eq!(error_of("[]"), "must be an object in braces, but is a list of 0");
    assert!(error_of(b"{\n\"name\": \"Fr\xe5nk\0\"}").starts_with("line 2 is not UTF-8"));
    assert!(error_of(frank_with(|_| ()) + "}").starts_with("not valid JSON: trailing"));
    assert!(error_of("[".repeat(100_000)).contains("recursion limit"));
    let padded = |size: usize| {
        let mut file = designed()[0].to_file().into_bytes();
        file.resize(size, b' ');
        file
    };
    assert!(Character::from_file(&padded(MAX_FILE_BYTES)).is_ok());
    assert!(error_of(padded(MAX_FILE_BYTES + 1)).contains("limit of 1 MB"));
}

#[test]
fn the_designed_abilities_are_described_as_they_act() {
    let effects = designed().each_ref().map(|c| c.abilities.each_ref().map(Ability::effect));
    use Effect::*;
    assert_eq!(
        effects,
        [[Push, Push, Scatter], [Push, Pull, Push], [Push, Push, Gather], [Push, Push, Push]]
    );
    assert_eq!(designed()[1].abilities[1].summary().summary, "quick shot, pulls");
    let taken_away = designed()[1].with_abilities(|_| false);
    assert_eq!(taken_away.abilities[1].summary().summary, "does nothing");
}

proptest! {
    #![proptest_config(cases(256))]

    #[test]
    fn a_file_round_trips_exactly(character in any_character()) {
        prop_assert_eq!(Character::from_file(character.to_file().as_bytes()), Ok(character));
    }

    #[test]
    fn a_damaged_file_is_refused_or_reads_as_a_legal_character(at: prop::sample::Index, byte: u8) {
        let mut file = designed()[0].to_file().into_bytes();
        let at = at.index(file.len() - 2);
        prop_assert!(Character::from_file(&file[..at]).is_err());
        file[at] = byte;
        if let Ok(read) = Character::from_file(&file) {
            prop_assert_eq!(Character::from_file(read.to_file().as_bytes()), Ok(read));
        }
    }
}
