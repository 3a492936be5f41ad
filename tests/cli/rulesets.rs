//! Tests of `solarium board` and `solarium chase`.

use serde_json::{Value, json};

use super::TestDir;

#[test]
fn evolve_prints_games_that_are_files_and_does_not_depend_on_threads() {
    let dir = TestDir::new();
    for (genre, genes, metric) in [("board", 50, "dynamism"), ("chase", 30, "challenge")] {
        let evolve = format!("{genre} evolve --seed 1 --generations 20");
        let games = dir.json(&evolve);
        assert!(
            games.len() >= 4
                && games.iter().all(|game| game["genes"].as_array().unwrap().len() == genes)
        );
        assert!(games[0]["metrics"][metric].as_f64().unwrap() > 0.0);
        assert_eq!(dir.json(&format!("{evolve} --threads 1")), games);

        dir.write("game.json", games[0].to_string());
        let evaluate = |game: &str| {
            dir.json(&format!("{genre} evaluate {game} --seed 1 --searched-plays 2")).remove(0)
        };
        let url = dir.json(&format!("{genre} link game.json")).remove(0)["url"].take();
        let measured = evaluate("game.json");
        assert_eq!(
            (&measured["genes"], measured["insight"].is_object()),
            (&games[0]["genes"], genre == "board")
        );
        assert_eq!(evaluate(url.as_str().unwrap()), measured);
        assert_eq!(evaluate(&games[0]["genes"].to_string()), measured);
    }
}

#[test]
fn evolved_games_beat_random_ones_on_every_objective() {
    for genre in ["board", "chase"] {
        let rows = TestDir::new().json(&format!("{genre} compare --runs 2 --generations 40"));
        assert!(rows.len() == 7 && rows[1..].iter().all(|row| row["runsAhead"] == 2), "{rows:?}");
    }
}

#[test]
fn degenerate_games_are_measured_and_flagged() {
    let dir = TestDir::new();
    let no_pieces = [vec!["0"; 24], vec!["1"; 6], vec!["0"; 20]].concat().join(",");
    for (line, flag) in [
        (format!("board evaluate {no_pieces}"), "White has no move"),
        (format!("chase evaluate {}", ["0"; 30].join(",")), "cannot be won"),
    ] {
        let game = dir.json(&line).remove(0);
        assert!(game["metrics"].as_object().unwrap().values().all(Value::is_number), "{game}");
        assert!(
            game["flags"][0].as_str().unwrap().contains(flag) && dir.text(&line).contains(flag)
        );
    }
    let learnt = dir.json(&format!("board learn {no_pieces} --seed 1")).remove(0);
    assert_eq!(learnt["curve"].as_array().unwrap().len(), 300);
}

#[test]
fn bad_genes_and_flags_are_refused_by_name() {
    let dir = TestDir::new();
    dir.assert_refused("board evaluate 1,2,3", &["has 50", "gene 4 (the type on d1)"]);
    dir.assert_refused(
        &format!("chase evaluate 5,21,{}", ["0"; 28].join(",")),
        &["gene 2 (the number of green)", "0 to 20"],
    );
    dir.assert_refused("chase evaluate 5,x,0", &["gene 2", "a number"]);
    dir.assert_refused("chase rules nothing", &["no such file", "Random control"]);
    dir.assert_refused("board evolve --objective challenge", &["--objective", "dynamism"]);
    dir.assert_refused("board evolve --controller neural", &["--controller"]);
    dir.assert_refused("chase evolve --generations 0", &["--generations"]);
    dir.assert_refused("chase compare --generations 0 --json", &["--generations", "but is 0"]);
    dir.write("board.json", include_str!("../samples/board-v1.json"));
    dir.assert_refused("chase rules board.json", &["board.json", "solarium board"]);
}

#[test]
fn version_1s_files_links_and_replays_open() {
    let dir = TestDir::new();
    let links: Value = serde_json::from_str(include_str!("../samples/links-v1.json")).unwrap();
    let text = |key: &str| links[key].as_str().unwrap();
    for (genre, file) in [
        ("board", include_str!("../samples/board-v1.json")),
        ("chase", include_str!("../samples/chase-v1.json")),
    ] {
        dir.write("game.json", file);
        let stored: Value = serde_json::from_str(file).unwrap();
        for game in ["game.json".to_owned(), format!("#/s/{}", text(genre))] {
            let opened = dir
                .json(&format!("{genre} evaluate {game} --plays 1 --searched-plays 0"))
                .remove(0);
            assert_eq!(
                json!([opened["name"], opened["genes"]]),
                json!([stored["name"], stored["genes"]])
            );
        }
        let end = dir.text(&format!("replay #/s/{}", text(&format!("{genre}Replay"))));
        assert_eq!(end.trim(), text(&format!("{genre}End")));
    }
}
