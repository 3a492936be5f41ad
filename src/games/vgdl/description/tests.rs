use proptest::prelude::*;

use super::Description;
use crate::games::vgdl::generator::{DEFAULT_SETTINGS, GeneratorSettings, Run};
use crate::games::vgdl::input_log::play;
use crate::games::vgdl::legend::Legend;
use crate::games::vgdl::testing::{description, preset};
use crate::games::vgdl::text::text_of;
use crate::games::vgdl::{Action, Layout, Level, presets};
use crate::testing::cases;

fn parsed(sprites: &str, rules: &str) -> Description {
    Description::parse(&description(sprites, "", rules, "")).unwrap()
}

#[test]
fn the_nearest_ancestors_class_and_the_deepest_parameter_win() {
    let game = parsed(
        "solid > Immovable cooldown=2; +door > Door; +way > Portal stype=door cooldown=3; ++hole >",
        "",
    );
    let types: Vec<_> =
        game.types.iter().map(|each| (&*each.name, &*each.class_name, each.cooldown)).collect();
    assert_eq!(types[..2], [("wall", "Immovable", 1), ("door", "Immovable", 2)]);
    assert_eq!(types[2..], [("hole", "Portal", 3), ("avatar", "MovingAvatar", 1)]);
}

#[test]
fn rules_of_one_pair_run_together_after_timers_and_edges() {
    let rules = "avatar wall > stepBack; wall avatar > killSprite; avatar wall > undoAll; eos avatar > wrapAround; avatar Time > cloneSprite";
    let order: Vec<_> = parsed("", rules).rules.iter().map(|rule| rule.effect_name).collect();
    assert_eq!(order, ["cloneSprite", "wrapAround", "stepBack", "undoAll", "killSprite"]);
}

#[test]
fn each_error_is_named_with_its_line() {
    let cases = [
        ("vault > Door", "vault > Dor", "line 6: \"Dor\" is an unknown class; the nearest is Door"),
        ("vault > Door", "vault >", "line 6: vault needs a class"),
        ("vault > Door", "wall > Door", "line 6: wall is defined twice"),
        ("vault > Door", "v\").x > Door", "line 6: \"v\").x\" cannot name a sprite"),
        ("vault > Door", "vault > Chaser", "line 6: it needs stype="),
        ("cooldown=3", "cooldown=3.5", "line 9: cooldown must be a whole number"),
        ("cooldown=3", "speed=NaN", "line 9: speed must be a number from 0 to 10"),
        ("cooldown=3", "cooldown = 3", "line 9: \"cooldown\" is not of the form key=value"),
        ("=RIGHT", "=right", "line 10: orientation must be UP, DOWN, LEFT or RIGHT"),
        ("  LevelMapping", "    LevelMapping", "line 15: bad indentation"),
        ("  LevelMapping", "LevelMapping", "line 15: bad indentation"),
        ("  LevelMapping", "  levelmapping", "line 15: \"levelmapping\" is an unknown section"),
        (
            "k > floor key",
            "k > floor kye",
            "line 19: \"kye\" is an unknown sprite; the nearest is key",
        ),
        ("k > floor key", "kk > floor key", "line 19: one character"),
        ("    thief vault", "      thief vault", "line 26: bad indentation"),
        ("    thief vault", "  thief vault", "line 26: bad indentation"),
        ("reverseDirection", "reverse", "line 27: \"reverse\" is an unknown effect"),
        ("wall > reverseDirection", "EOS > killBoth", "line 27: killBoth needs a second sprite"),
        (
            "SpriteCounter stype=vault",
            "Counter stype=vault",
            "line 35: \"Counter\" is an unknown termination",
        ),
        ("win=True", "win=yes", "line 35: win must be True or False"),
    ];
    let edited = |old, new| Description::parse(&preset("Vault").description.replace(old, new));
    for (right, wrong, message) in cases {
        let error = edited(right, wrong).unwrap_err();
        assert!(error.to_string().starts_with(message), "{error}");
    }
    let warned = edited("cooldown", "coolDown").unwrap();
    assert!(warned.warnings[0].to_string().starts_with("line 9: it has no effect: \"coolDown\""));
}

#[test]
fn every_limit_is_refused_by_name() {
    let repeated = |count: usize, line: &dyn Fn(usize) -> String| {
        (0..count).map(line).collect::<Vec<_>>().join(";")
    };
    let many = |count, class: &str| repeated(count, &|n| format!("s{n} > {class}"));
    let nested = repeated(12, &|n| format!("{}s{n} > Door", "+".repeat(n)));
    let collecting = repeated(9, &|n| format!("s{n} avatar > collectResource"));
    let too_much = [
        (description(&many(64, "Door"), "", "", ""), "64 sprite types"),
        (description(&nested, "", "", ""), "limit of 12"),
        (description("", "", &repeated(501, &|_| "wall wall > killBoth".into()), ""), "500 rules"),
        (description(&many(9, "Resource"), "", &collecting, ""), "8 resources"),
        ("#".repeat(50_001), "50 kB"),
    ];
    for (text, limit) in too_much {
        let error = Description::parse(&text).unwrap_err();
        assert!(error.problem.contains(limit), "{error}");
    }
}

#[test]
fn a_layouts_errors_are_named_with_their_line() {
    let game = parsed("", "");
    let cases = [
        ("www\nwA\nwww", "line 2: the level is ragged: this row has 2 cells, and others have 3"),
        ("\nwwww\nwAw\nwww", "line 2: the level is ragged"),
        ("www\n\nwAw", "line 2: the level is ragged"),
        ("www\nwA?", "line 2: \"?\" in column 3"),
        (" \n", "line 1: the level is empty"),
        (&"w\n".repeat(65), "line 65: a level has at most 64"),
        (&"w".repeat(65), "line 1: a level has at most 64"),
    ];
    for (text, message) in cases {
        let error = Layout::parse(text, &game).unwrap_err();
        assert!(error.to_string().starts_with(message), "{error}");
    }
    assert_eq!(Layout::parse("    \nA   \n  w \n", &game).unwrap().text(), "    \nA   \n  w ");
}

#[test]
fn files_read_alike_however_they_were_saved() {
    let savings: [fn(&str) -> Vec<u8>; 6] = [
        |text| format!("\u{feff}{text}\n\n").into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| text.replace("  ", "\t").into(),
        |text| text.replace('\n', " \t\n").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for (level, save) in presets().iter().flat_map(|level| savings.map(|save| (level, save))) {
        let [description, layout] =
            [&level.description, &level.level].map(|text| text_of(&save(text)).unwrap());
        let game = Description::parse(&description).unwrap();
        assert_eq!(game, Description::parse(&level.description).unwrap());
        assert_eq!(Layout::parse(&layout, &game).unwrap().text(), level.level);
        assert_eq!(game.warnings, []);
    }
}

/// Replaces words of a text with others of its own, and with oddities.
fn mangled(text: &str, edits: &[(usize, usize, String)]) -> String {
    let mut words: Vec<&str> = text.split_inclusive([' ', '\n', '=']).collect();
    for (index, source, oddity) in edits {
        let count = words.len();
        words[index % count] = if source % 3 == 0 { oddity } else { words[source % count] };
    }
    words.concat()
}

proptest! {
    #![proptest_config(cases(4000))]

    #[test]
    fn a_damaged_game_is_refused_or_played_but_never_panics(
        which in 0..6_usize,
        edits in prop::collection::vec((0..9999_usize, 0..9999_usize, "(-?(0|1|1000000|9e99)|EOS|TIME|>|#|=|\\PC{0,3})[ \n]?"), 1..4),
        row in "(\n[wA. é\t]{0,14})?",
    ) {
        let Level { name, description, level, .. } = presets().swap_remove(which);
        let level = Level::new(name, mangled(&description, &edits), level + &row);
        match level.world() {
            Ok(world) => {
                prop_assert!(play(&world, 1, &Action::parse_all("RRDDAALUANDDRRAA").unwrap()).ticks > 0);
                prop_assert_eq!(Legend::of(&world.game).types.len(), world.game.types.len());
                prop_assert_eq!(Run::new(level.description, GeneratorSettings { population: 1, ..DEFAULT_SETTINGS }).unwrap().problems().len(), 1);
            }
            Err(error) => prop_assert!(error.problem.starts_with("line ") || error.problem.ends_with("no avatar"), "{error}"),
        }
    }
}
