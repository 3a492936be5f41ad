use crate::Desk;

const PUBLISHED: &str = include_str!("../samples/published-rankings.csv");

#[test]
fn analyze_gives_the_published_scores() {
    let desk = Desk::new();
    desk.write("rankings.csv", PUBLISHED);
    let [analysis] = &desk.json("study analyze rankings.csv")[..] else { panic!("one line") };
    assert_eq!(analysis["participants"], 7);
    let best =
        analysis["items"].as_array().unwrap().iter().find(|each| each["item"] == "C3").unwrap();
    assert_eq!(best["score"], 14.0);
    assert!((best["strength"].as_f64().unwrap() - 0.51431).abs() < 1e-5);
    let table = desk.text("study analyze rankings.csv");
    assert!(
        ["generated scores 70", "14 of 21", "would mislead"]
            .iter()
            .all(|text| table.contains(text))
    );
}

#[test]
fn analyze_names_the_file_and_the_row_of_an_impossible_ranking() {
    let desk = Desk::new();
    // The slip that the thesis itself has.
    desk.write("twice.csv", PUBLISHED.replace("P5,batch-1,C2,", "P5,batch-1,C4,"));
    desk.assert_refused("study analyze twice.csv", &["twice.csv", "row 53", "P5", "C4 twice"]);
    desk.assert_refused("study analyze missing.csv", &["missing.csv"]);
    #[cfg(unix)]
    desk.assert_refused("study analyze /dev/zero", &["50 MB"]);
}

#[test]
fn the_template_is_a_study_that_makes_a_link() {
    let desk = Desk::new();
    desk.write("study.json", desk.text("study template --seed 1"));
    let link = desk.text("study link study.json --base https://example.org/sol/");
    assert!(link.starts_with("https://example.org/sol/#/s/"));
    desk.assert_refused(&format!("show {}", link.trim()), &["to a study, not to a character"]);
    desk.write("bad.json", desk.read("study.json").replace("\"warmup\"", "\"warmish\""));
    desk.assert_refused("study link bad.json", &["bad.json", "steps[1].kind", "warmup"]);
}

#[test]
fn a_data_folder_that_cannot_serve_is_named() {
    let desk = Desk::new();
    desk.assert_refused("backup copy --data nowhere", &["nowhere", "no solarium.sqlite"]);
    desk.write("host-secret", "hunter2");
    desk.assert_refused("serve --port 0 --data .", &["host-secret", "16 to 128"]);
    desk.assert_refused("serve --port 0 --data host-secret", &["not a folder"]);
}
