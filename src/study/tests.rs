use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use super::answers_file::AnswersFile;
use super::leaderboard::{IndexedVote, Leaderboard, Vote};
use super::results::Table;
use super::script::PackedStudy;
use super::session_set::{FileKind, SessionSet};
use super::templates::{self, Design};
use super::{Form, Playable, Rankings, Study};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::evolve::random_character;
use crate::search::Random;
use crate::share::Link;
use crate::testing::cases;

const STUDY: &[u8] = include_bytes!("../../tests/samples/study-v1.json");
const ANSWERS: &[u8] = include_bytes!("../../tests/samples/answers-v1.json");
const LINK: &str = include_str!("../../tests/samples/study-link-v1.txt");
const PUBLISHED: &str = include_str!("../../tests/samples/published-rankings.csv");

fn sample() -> Study {
    Study::from_file(STUDY).unwrap()
}

fn random_characters(count: usize) -> Vec<Character> {
    let mut random = Random::seed_from_u64(1);
    (0..count).map(|_| random_character(&mut random)).collect()
}

#[test]
fn version_1s_study_link_and_answers_open_and_belong_together() {
    let (script, completion) = Study::open_link(LINK).unwrap();
    assert_eq!((script, completion.code.as_str()), (sample().script(), "SUN-4217"));
    assert_eq!(Study::from_file(sample().to_file().as_bytes()), Ok(sample()));
    let kinds = [STUDY, ANSWERS, PUBLISHED.as_bytes()].map(FileKind::of);
    assert_eq!(kinds, [FileKind::Study, FileKind::Answers, FileKind::Rankings]);

    let whole = AnswersFile::read(ANSWERS).unwrap();
    let early = AnswersFile { answers: whole.answers[..2].to_vec(), ..whole.clone() };
    let mut sessions = SessionSet::new(sample());
    [early.clone(), whole, early].into_iter().for_each(|file| sessions.add(file).unwrap());
    let results = sessions.records(false).results();
    assert_eq!((results.started, results.finished, results.match_count), (1, 1, 11));
    assert_eq!((results.analysis.rankings, sessions.replays.len()), (3, 11));
}

#[test]
fn answers_to_a_changed_study_are_refused_but_new_labels_change_nothing() {
    let takes = |change: fn(&mut Study)| {
        let mut study = sample();
        change(&mut study);
        SessionSet::new(study).add(AnswersFile::read(ANSWERS).unwrap()).is_ok()
    };
    assert!(takes(|study| study.items[0].group = "other".into()));
    assert!(!takes(|study| {
        if let Form::Scale { low, high, .. } = &mut study.steps[0].questions[1].form {
            std::mem::swap(low, high);
        }
    }));
    assert!(!takes(|study| study.consent.push('!')));
    assert!(!takes(|study| study.steps[5].questions[0].text.push('!')));
    assert!(!takes(|study| study.items[3].content = (&designed()[0]).into()));
}

#[test]
fn a_link_holds_no_name_group_or_target() {
    let PackedStudy(packed) = Link::from_link(&sample().link_code().unwrap()).unwrap();
    let inside =
        Study::from_file(&miniz_oxide::inflate::decompress_to_vec(&packed).unwrap()).unwrap();
    let text = inside.to_file();
    for label in ["old-", "new-", "handmade", "bred", "duels", "\"fun\""] {
        assert!(!text.contains(label), "{label}");
    }
    assert!(inside.items.iter().all(|item| item.content.name() == "Fighter"));
    assert!(inside.items.is_sorted_by_key(|item| item.content.identity()));
    let bomb = PackedStudy(miniz_oxide::deflate::compress_to_vec(&vec![b' '; 50_000_000], 1));
    assert!(Study::open_link(&bomb.code()).unwrap_err().problem.contains("1 MB"));
}

#[test]
fn an_error_in_a_study_is_named_by_its_field() {
    for (pointer, value, field) in [
        ("/version", json!(2), "version"),
        ("/title", json!(" "), "title"),
        ("/items/1/id", json!("OLD-brail"), "items[1].id"),
        ("/items/1/id", json!("=cmd"), "items[1].id"),
        ("/items/0/content", json!("Braille"), "items[0].content"),
        ("/items/0/content", json!({ "name": "x" }), "items[0].content.radius"),
        ("/items/0/targets/fun", json!("lots"), "items[0].targets.fun"),
        ("/steps", json!([]), "steps"),
        ("/steps/2/items", json!(["old-brail"]), "steps[2].items"),
        ("/steps/2/items/1", json!("old-brail"), "steps[2].items[1]"),
        ("/steps/2/items/1", json!("nobody"), "steps[2].items[1]"),
        ("/steps/2/setting/computer", json!("hal"), "steps[2].setting.computer"),
        ("/steps/0/questions/1/most", json!(1), "steps[0].questions[1].most"),
        ("/steps/5/questions/0/id", json!("experience"), "steps[5]"),
        ("/steps/5/questions/0/id", json!("NICKNAME"), "steps[5]"),
        ("/steps/5/questions/1/options/1", json!(""), "steps[5].questions[1].options"),
        ("/completion/redirect", json!("javascript:alert(1)"), "completion.redirect"),
    ] {
        let mut study: Value = serde_json::from_slice(STUDY).unwrap();
        *study.pointer_mut(pointer).unwrap() = value;
        assert_eq!(Study::from_file(study.to_string().as_bytes()).unwrap_err().field, field);
    }
}

#[test]
fn simple_templates_take_any_names() {
    let named = |(mut character, name): (Character, &str)| {
        name.clone_into(&mut character.name);
        (Playable::from(&character), "mine".to_owned())
    };
    let playables: Vec<_> =
        random_characters(4).into_iter().zip(["=Ann", "ann", "😀", "Ann-2"]).map(named).collect();
    for (design, steps) in [(Design::Pairs, 4), (Design::Ranking, 1), (Design::Ratings, 1)] {
        let study = templates::simple(design, &playables).unwrap();
        assert!(study.items.iter().map(|item| &item.id).eq(["Ann", "ann-2", "item", "Ann-2-2"]));
        assert_eq!(study.steps.len(), steps);
    }
}

#[test]
fn rankings_read_alike_however_they_were_saved() {
    let clean = Rankings::from_csv(PUBLISHED.as_bytes()).unwrap();
    let tabbed = format!("\u{feff}{}", PUBLISHED.replace(',', "\t"));
    let utf16: Vec<u8> = tabbed.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let semicolons = PUBLISHED.replace(',', ";").replace(";1\n", ";1,0\n");
    let texts = [
        format!("\u{feff}{}", PUBLISHED.replace('\n', "\r\n")),
        PUBLISHED.replace('\n', "\r"),
        format!("sep=;\nMy study, 2020;;\n\n{semicolons};;;;\n"),
        PUBLISHED
            .replace("participant,task", " Participant , \"TASK\"")
            .replace("P2,batch-1,C3", "p2, batch-1 ,c3"),
        PUBLISHED.replace('\n', ",,\n\n"),
        PUBLISHED.replacen("P2,", "participant,task,item,group,rank\nP2,", 1),
    ];
    for file in texts.map(String::into_bytes).into_iter().chain([utf16]) {
        assert_eq!(Rankings::from_csv(&file).as_ref(), Ok(&clean));
    }
    let accents =
        Rankings::from_csv("participant,task,item,rank\n1,é,a,1\n1,E\u{301},b,2\n".as_bytes());
    assert_eq!(accents.unwrap().rankings.len(), 1);
    let western =
        Rankings::from_csv(b"participant,task,item,rank\n1,1,Caf\xe9,1\n1,1,\x93\x80\x9f,2\n");
    assert_eq!(western.unwrap().items, ["Café", "“€Ÿ"]);
}

#[test]
fn ties_can_be_written_three_ways_and_an_impossible_ranking_names_its_row() {
    let read = |rows: &str| {
        Rankings::from_csv(format!("participant,task,item,rank,group,position\n{rows}").as_bytes())
    };
    let ranked = |ranks: [f64; 4]| {
        let rows = ranks.iter().zip(0..).map(|(rank, item)| format!("p,t,{item},{rank}\n"));
        read(&rows.collect::<String>()).unwrap()
    };
    for ranks in [[1.0, 2.0, 2.0, 3.0], [1.0, 2.5, 2.5, 4.0]] {
        assert_eq!(ranked(ranks), ranked([1.0, 2.0, 2.0, 4.0]));
    }
    for (rows, row, words) in [
        ("p,t,a,1\np,t,b,3\n", 3, "ranks 1, 3"),
        ("p,t,a,0\np,t,b,1\n", 2, "ranks 0, 1"),
        ("\n\"p\nq\",t,a,1\n\n\"p\nq\",t,A,2\n", 5, "a twice, first in row 3"),
        ("p,t,a,1\np,u,b,1\n", 2, "only one item"),
        ("p,t,a,first\n", 2, "rank must be a number"),
        ("p,t,a,NaN\n", 2, "rank must be a number"),
        ("p,t,,1\n", 2, "item is empty"),
        ("p,t,a,1,x\nq,t,a,1,y\n", 3, "in the group x"),
        ("p,t,a,1,,1\np,t,b,2,,1\n", 3, "different position"),
        ("p,t,a,1,,,9\n", 2, "more cells"),
    ] {
        let error = read(rows).unwrap_err();
        assert!(error.field == format!("row {row}") && error.problem.contains(words), "{error}");
    }
    let error = Rankings::from_csv(b"participant,task,item\n").unwrap_err();
    assert!(error.problem.contains("no column named rank"));
}

#[test]
fn informative_pairs_rank_a_newcomer_sooner() {
    let playables: Vec<Playable> = random_characters(10).iter().map(Playable::from).collect();
    let mut random = Random::seed_from_u64(1);
    let mut votes = Vec::new();
    for voter in 0..400 {
        let first = random.random_range(0..9);
        let contenders = [first, (first + random.random_range(1..9)) % 9];
        let ranks = if random.random() { [1, 2] } else { [2, 1] };
        votes.push(IndexedVote { voter, contenders, ranks });
    }
    let board = Leaderboard::tally(playables.clone(), &votes).unwrap();
    let pairs: Vec<_> = (0..200).map(|seed| board.next_pair(&[], seed).unwrap()).collect();
    // Drawn evenly, it would be in a fifth of them.
    let places =
        [0, 1].map(|place| pairs.iter().filter(|pair| *pair[place] == playables[9]).count());
    assert!(places[0] + places[1] > 180 && places[0] > 60 && places[1] > 60, "{places:?}");

    let seen = [(0, 1), (2, 0)]
        .map(|(a, b)| Vote { playables: [a, b].map(|i| playables[i].clone()), ranks: [1, 2] });
    let own = Leaderboard::of_one_voter(Vec::new(), &seen).unwrap();
    assert!((0..20).all(|seed| !own.next_pair(&seen, seed).unwrap().contains(&&playables[0])));
}

proptest! {
    #![proptest_config(cases(128))]

    #[test]
    fn any_comment_comes_back_from_the_export_and_is_no_formula(comment in "[ =+@\\t\\r\\n\",;'-]{1,3}(?s:.){0,20}") {
        let mut file = AnswersFile::read(ANSWERS).unwrap();
        file.answers.iter_mut().flat_map(|answer| &mut answer.comments).for_each(|text| text.clone_from(&comment));
        let mut sessions = SessionSet::new(sample());
        sessions.add(file).unwrap();
        let export = sessions.records(false).csv(Table::Comments);
        let rows: Vec<_> = csv::Reader::from_reader(export.as_bytes()).into_records().map(Result::unwrap).collect();
        prop_assert_eq!(rows.len(), 2);
        let cell = &rows[0][3];
        prop_assert!(cell == comment || cell.strip_prefix('\'') == Some(&comment));
        prop_assert!(!cell.trim_start().starts_with(['=', '+', '-', '@']));
    }

    #[test]
    fn damaged_files_are_refused_or_read_but_never_panic(edits in prop::collection::vec((any::<prop::sample::Index>(), "[0-9,\n]"), 1..4)) {
        let damaged = |file: &[u8]| {
            let mut file = file.to_vec();
            let digits: Vec<usize> = (1..file.len()).filter(|&at| file[at].is_ascii_digit() && !file[at - 1].is_ascii_alphanumeric()).collect();
            edits.iter().for_each(|(at, byte)| file[*at.get(&digits)] = byte.as_bytes()[0]);
            file
        };
        if let Ok(study) = Study::from_file(&damaged(STUDY)) {
            prop_assert_eq!(Study::open_link(&study.link_code().unwrap()).unwrap().0, study.script());
        }
        if let Ok(rankings) = Rankings::from_csv(&damaged(PUBLISHED.as_bytes())) {
            prop_assert!(super::stats::analyse(&rankings).items.iter().all(|item| item.strength.is_finite()));
        }
        let mut sessions = SessionSet::new(sample());
        let taken = AnswersFile::read(&damaged(ANSWERS)).and_then(|file| sessions.add(file)).is_ok();
        prop_assert_eq!(sessions.records(false).results().started, usize::from(taken));
    }
}

fn with_setting(setting: serde_json::Value) -> Result<Study, crate::reading::ParseError> {
    let step = json!({ "id": "s", "kind": "warmup", "items": ["a"], "setting": setting });
    let items = json!([{ "id": "a", "content": "Frank" }]);
    let file = json!({ "title": "T", "consent": "C", "items": items, "steps": [step] });
    Study::from_file(file.to_string().as_bytes())
}

#[test]
fn a_study_stores_the_name_that_a_learned_opponent_keeps_for_good() {
    let study = with_setting(json!({ "computer": "Novice" })).unwrap();
    assert_eq!(study.steps[0].setting.as_ref().unwrap().computer, "novice-1");
    assert!(!study.to_file().contains("weights"));
}

#[test]
fn a_researchers_own_weights_reach_participants_and_decide_which_replays_count() {
    use crate::games::sol::character::designed;
    use crate::games::sol::computer::LoadedComputer;
    use crate::games::sol::learned::tests::random_file;
    use crate::games::sol::replay::Match;
    use crate::games::sol::stage::Arena;
    use crate::reading::to_base64;

    let [file, other] = [1, 2].map(|seed| random_file(seed, 0.5));
    let study = with_setting(json!({ "weights": to_base64(&file) })).unwrap();
    assert_eq!(Study::from_file(study.to_file().as_bytes()).unwrap(), study);
    let (script, _) = Study::open_link(&study.link_code().unwrap()).unwrap();
    let task = &script.tasks[0];
    assert_eq!(task.setting.as_ref().unwrap().weights, Some(to_base64(&file)));
    let with_other = with_setting(json!({ "weights": to_base64(&other) })).unwrap();
    assert_ne!(with_other.script().digest, script.digest);

    let fits = |weights: &[u8]| {
        let players = [None, Some(LoadedComputer::from_weights(weights).unwrap())];
        let characters = [0, 1].map(|at| designed()[at].clone());
        let game = Match::between(Arena::published(), characters, players, 1).unwrap();
        task.playables[0].check_replay(task.setting.as_ref(), &game.replay_code(), 0).is_ok()
    };
    assert_eq!([fits(&file), fits(&other)], [true, false]);

    for (setting, cause) in [
        (json!({ "weights": to_base64(&file[..99]) }), "setting.weights: the weights file is cut"),
        (json!({ "weights": "mine.weights" }), "Base64"),
        (json!({ "weights": to_base64(&file), "computer": "classic" }), "setting.computer"),
    ] {
        let error = with_setting(setting).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
