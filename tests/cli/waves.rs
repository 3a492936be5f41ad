//! Tests of `solarium waves`.

use serde_json::{Value, json};

use super::TestDir;

const EVOLVE: &str = "waves evolve --difficulty 0.1,0.5,0.9 --intensity 0.2,0.7,0.05 --seed 1";

fn genes(lines: &[Value]) -> Vec<&Value> {
    lines.iter().map(|line| &line["genes"]).collect()
}

#[test]
fn evolve_prints_each_wave_and_names_a_target_that_none_can_meet() {
    let dir = TestDir::new();
    let waves = dir.json(EVOLVE);
    for (wave, targets) in waves.iter().zip([[0.1, 0.2], [0.5, 0.7]]) {
        let achieved = ["difficulty", "intensity"].map(|key| wave[key].as_f64().unwrap());
        assert!((0..2).all(|axis| (achieved[axis] - targets[axis]).abs() < 0.02), "{wave}");
        assert_eq!((&wave["penalty"], &wave["nearest"]), (&json!(0), &Value::Null));
        assert_eq!(wave["genes"].as_array().unwrap().len(), 36);
    }
    assert!(waves.len() == 3 && waves[2]["nearest"]["intensity"].as_f64().unwrap() > 0.2);
    assert!(dir.text(EVOLVE).contains("No wave can meet target 3"));
    assert_eq!(dir.json(&format!("{EVOLVE} --threads 1")), waves);
    assert_ne!(genes(&dir.json(&format!("{EVOLVE}7"))), genes(&waves));
}

#[test]
fn bad_targets_and_files_are_refused_by_name() {
    let dir = TestDir::new();
    let evolve =
        |difficulty: &str| format!("waves evolve --difficulty {difficulty} --intensity 0.1,0.2");
    dir.assert_refused(&evolve("0.1"), &["--difficulty and --intensity", "1 and 2"]);
    for bad in ["1.5", "-0.1", "NaN", "much", ""] {
        dir.assert_refused(&evolve(&format!("{bad},0.1")), &["--difficulty", "from 0 to 1", bad]);
    }
    let many = ["0.5"; 101].join(",");
    dir.assert_refused(
        &format!("waves evolve --difficulty {many} --intensity {many}"),
        &["1 to 100"],
    );
    dir.write("mine.json", r#"{ "waves": [{ "spawns": [{ "point": 1, "count": 2 }] }] }"#);
    dir.assert_refused("waves show mine.json", &["mine.json", "waves[0].spawns[0].type"]);
    dir.assert_refused(&format!("{EVOLVE} --out mine.json"), &["mine.json", "exists already"]);
    dir.assert_refused("waves show gone.csv", &["gone.csv"]);
}

#[test]
fn a_mission_is_the_same_by_file_and_by_link_and_version_1_opens() {
    let dir = TestDir::new();
    let waves = dir.json(&format!("{EVOLVE} --out mission.json"));
    let url = dir.json("waves link mission.json")[0]["url"].as_str().unwrap().to_owned();
    assert_eq!(dir.json(&format!("waves show {url} --out mission.CSV")), waves);
    assert_eq!(genes(&dir.json("waves show mission.CSV")), genes(&waves));

    let links: Value = serde_json::from_str(include_str!("../samples/links-v1.json")).unwrap();
    let link = |kind: &str| format!("#/s/{}", links[kind].as_str().unwrap());
    dir.write("1.json", include_str!("../samples/mission-v1.json"));
    dir.write("1.csv", include_str!("../samples/mission-v1.csv"));
    let stored = dir.json("waves show 1.json");
    assert_eq!((stored.len(), &stored[2]["target"]["intensity"]), (4, &json!(0.05)));
    assert_eq!(dir.json(&format!("waves show {}", link("mission"))), stored);
    assert_eq!(genes(&dir.json("waves show 1.csv")), genes(&stored));
    assert_eq!(dir.text(&format!("replay {}", link("defence"))).trim(), links["defenceEnd"]);
}

#[test]
fn the_published_survey_gives_its_means_and_correlations() {
    let dir = TestDir::new();
    dir.write("survey.csv", include_str!("../samples/published-survey.csv"));
    let text = dir.text("waves survey survey.csv");
    let lines: Vec<String> =
        text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(
        lines[1..9],
        [
            "3 5.4 6.25 ± 1.52 3.7 6.10 ± 1.74 8 of 20",
            "4 2.3 6.85 ± 2.08 3.3 6.65 ± 2.25 10 of 20",
            "5 2.9 3.40 ± 1.47 1.8 3.60 ± 1.39 8 of 20",
            "6 4 5.55 ± 1.57 3.7 6.05 ± 1.79 6 of 20",
            "7 3.2 6.25 ± 2.07 5.4 6.25 ± 1.80 7 of 20",
            "8 3.3 6.40 ± 2.06 6.8 6.65 ± 2.18 6 of 20",
            "9 7.5 8.45 ± 1.57 7.8 7.65 ± 1.98 4 of 20",
            "10 4.5 5.00 ± 1.75 2.8 4.75 ± 1.92 10 of 20",
        ]
    );
    let findings = ["+1.88, r = 0.55", "+1.55, r = 0.82", "r = 0.97", "r = 0.53"];
    assert!(
        lines[11..].len() == 4
            && lines[11..].iter().zip(findings).all(|(line, end)| line.ends_with(end)),
        "{text}"
    );
}

#[test]
fn a_surveys_header_may_be_in_words_and_each_row_needs_a_participant_who_is_new_to_its_wave() {
    let dir = TestDir::new();
    let (header, rows) = include_str!("../samples/published-survey.csv").split_once('\n').unwrap();
    dir.write("clean.csv", format!("{header}\n{rows}"));
    dir.write("words.csv", format!("{}\n{rows}", header.replace('_', " ").to_uppercase()));
    assert_eq!(dir.json("waves survey words.csv"), dir.json("waves survey clean.csv"));
    dir.write("nobody.csv", format!("{header}\n,{}", rows.split_once(',').unwrap().1));
    dir.assert_refused("waves survey nobody.csv", &["row 2", "participant is empty"]);
    let rest = "evolved,5,5,5,5,H";
    dir.write("twice.csv", format!("{header}\na,1,{rest}\na,2,{rest}\nA,1,{rest}"));
    dir.assert_refused("waves survey twice.csv", &["row 4", "participant A rates wave 1 twice"]);
}

#[test]
fn the_surveys_template_is_a_study_and_a_step_takes_one_game() {
    let dir = TestDir::new();
    let file = dir.text("waves template --seed 1");
    dir.write("study.json", &file);
    assert!(dir.text("study link study.json").contains("#/s/"));
    let mut study: Value = serde_json::from_str(&file).unwrap();
    for item in &study["items"].as_array().unwrap()[1..] {
        let wave =
            dir.json(&format!("waves show #/s/{}", item["content"].as_str().unwrap())).remove(0);
        for key in ["difficulty", "intensity"] {
            let miss = wave[key].as_f64().unwrap() - item["targets"][key].as_f64().unwrap() / 10.0;
            assert!(miss.abs() < 0.03, "{item}: {wave}");
        }
        assert_eq!(wave["penalty"] != 0, item["group"] == "unconstrained", "{item}");
    }
    study["items"][0]["content"] = json!("Frank");
    study["steps"][1]["items"] = json!(["practice", "wave-3"]);
    dir.write("study.json", study.to_string());
    dir.assert_refused("study link study.json", &["steps[1].items", "one game"]);
}

#[test]
fn saving_leaves_other_files_alone_and_makes_an_ordinary_one() {
    let dir = TestDir::new();
    dir.write("mission.partial", "mine");
    dir.text(&format!("{EVOLVE} --out mission.json"));
    assert_eq!(dir.read("mission.partial"), "mine");
    assert_eq!(dir.path().read_dir().unwrap().count(), 2);
    let permissions = |name| dir.path().join(name).metadata().unwrap().permissions();
    assert_eq!(permissions("mission.json"), permissions("mission.partial"));
}
