//! Every kind of text file reads the same in Windows-1252 as in UTF-8.

use crate::TestDir;

/// It has a letter of Latin-1, and a sign that only Windows-1252 has.
const NAME: &str = "Bråil’s";

fn windows_1252(text: &str) -> Vec<u8> {
    text.chars().map(|c| if c == '’' { 0x92 } else { u8::try_from(c).unwrap() }).collect()
}

#[test]
fn a_file_saved_as_windows_1252_reads_like_a_clean_one() {
    let dir = TestDir::new();
    let with = |json: &str, field: &str, value: serde_json::Value| {
        let mut file: serde_json::Value = serde_json::from_str(json).unwrap();
        file[field] = value;
        file.to_string()
    };
    let named = |json: &str| with(json, "name", NAME.into());
    let character = named(include_str!("../samples/character-v1.json"));
    let link = dir.text("vgdl link vault");
    for (command, text) in [
        ("show file", character.clone()),
        ("settings --settings file", format!(r#"{{"version": 1, "opponents": [{character}]}}"#)),
        ("stage show file", named(include_str!("../samples/stage-v1.json"))),
        ("waves link file", named(include_str!("../samples/mission-v1.json"))),
        ("board link file", named(include_str!("../samples/board-v1.json"))),
        ("chase link file", named(include_str!("../samples/chase-v1.json"))),
        ("study link file", with(STUDY, "title", NAME.into())),
        (
            "study analyze file",
            include_str!("../samples/published-rankings.csv").replace("C3", NAME),
        ),
        (
            "vgdl rules file",
            format!("# {NAME}\n{}", include_str!("../../characters/vgdl/vault.txt")),
        ),
        ("vgdl link file", format!("{NAME} level: {link}")),
    ] {
        dir.write("file", &text);
        let clean = dir.text(command);
        dir.write("file", windows_1252(&text));
        assert_eq!(dir.text(command), clean, "{command}");
    }
    dir.write("file", windows_1252(&character));
    assert_eq!(dir.json("show file")[0]["name"], NAME);
}

const STUDY: &str = r#"{"version": 1, "consent": "Yes?", "items": [{"id": "a", "content": "Frank"}],
    "steps": [{"id": "s", "kind": "warmup", "items": ["a"]}]}"#;

#[test]
fn a_run_whose_manifest_was_saved_again_can_be_replaced() {
    let dir = TestDir::new();
    let command = "evolve --out run --population 2 --generations 1 --repeats 1 --seed 1";
    dir.json(command);
    let manifest = dir.read("run/run.json");
    dir.write("run/run.json", format!("\u{feff}{}", manifest.replace('\n', "\r\n")));
    dir.json(&format!("{command} --force"));
    assert_eq!(dir.read("run/run.json"), manifest);
}
