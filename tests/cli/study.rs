//! Tests of `solarium study`, and the data folder.

use crate::TestDir;

const PUBLISHED: &str = include_str!("../samples/published-rankings.csv");

#[test]
fn analyze_gives_the_published_scores() {
    let dir = TestDir::new();
    dir.write("rankings.csv", PUBLISHED);
    let [analysis] = &dir.json("study analyze rankings.csv")[..] else { panic!("one line") };
    assert_eq!(analysis["participants"], 7);
    let best =
        analysis["items"].as_array().unwrap().iter().find(|each| each["item"] == "C3").unwrap();
    assert_eq!(best["score"], 14.0);
    assert!((best["strength"].as_f64().unwrap() - 0.51431).abs() < 1e-5);
    let table = dir.text("study analyze rankings.csv");
    assert!(
        ["generated scores 70", "14 of 21", "would mislead"]
            .iter()
            .all(|text| table.contains(text))
    );
}

#[test]
fn analyze_names_the_file_and_the_row_of_an_impossible_ranking() {
    let dir = TestDir::new();
    // Skjærseth and Vinje (2020) have this very slip in their table.
    dir.write("twice.csv", PUBLISHED.replace("P5,batch-1,C2,", "P5,batch-1,C4,"));
    dir.assert_refused("study analyze twice.csv", &["twice.csv", "row 53", "P5", "C4 twice"]);
    dir.assert_refused("study analyze missing.csv", &["missing.csv"]);
    #[cfg(unix)]
    dir.assert_refused("study analyze /dev/zero", &["50 MB"]);
}

#[test]
fn the_template_is_a_study_that_makes_a_link() {
    let dir = TestDir::new();
    dir.write("study.json", dir.text("study template --seed 1"));
    let link = dir.text("study link study.json --base https://example.org/sol/");
    assert!(link.starts_with("https://example.org/sol/#/s/"));
    dir.assert_refused(&format!("show {}", link.trim()), &["to a study, not to a character"]);
    dir.write("bad.json", dir.read("study.json").replace("\"warmup\"", "\"warmish\""));
    dir.assert_refused("study link bad.json", &["bad.json", "steps[1].kind", "warmup"]);
}

#[test]
fn a_data_folder_that_cannot_serve_is_named() {
    let dir = TestDir::new();
    dir.assert_refused("backup copy --data nowhere", &["nowhere", "no solarium.sqlite"]);
    dir.write("host-secret", "hunter2");
    dir.assert_refused("serve --port 0 --data .", &["host-secret", "16 to 128"]);
    dir.assert_refused("serve --port 0 --data host-secret", &["not a folder"]);
}
