//! The study file format.

use std::collections::{BTreeMap, HashSet};
use std::ops::RangeInclusive;

use super::definition::{Completion, Form, Item, Question, Step, StepKind, Study};
use super::playable::{OpponentSetting, Playable};
use super::rankings::folded;
use crate::reading::{Field, Json, Object, ParseError, check_size};

pub const VERSION: u32 = 1;
pub const MAX_FILE_BYTES: usize = 1_000_000;
pub const MAX_ITEMS: usize = 200;
pub const MAX_GROUPS: usize = 12;
pub const MAX_ITEMS_IN_STEP: usize = 20;
pub const USUAL_MINIMUM_SECONDS: u32 = 30;
const MAX_STEPS: usize = 100;
const MAX_QUESTIONS: usize = 20;
const MAX_OPTIONS: usize = 20;
const MAX_TARGETS: usize = 10;
const MAX_ID_CHARS: usize = 64;
const MAX_LINE_CHARS: usize = 500;
const MAX_PROSE_CHARS: usize = 20_000;

const STEP_KINDS: [(&str, StepKind); 5] = [
    ("questions", StepKind::Questions),
    ("warmup", StepKind::Warmup),
    ("pair", StepKind::Pair),
    ("ranking", StepKind::Ranking),
    ("rating", StepKind::Rating),
];

impl Study {
    pub fn from_file(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_FILE_BYTES, "a study")?;
        let json = Json::parse(bytes)?;
        let object = json.root().object()?;
        object.check_version(VERSION)?;
        object.allow_only(&[
            "version",
            "title",
            "consent",
            "invitedOnly",
            "minimumSeconds",
            "items",
            "steps",
            "completion",
        ])?;
        let items = read_items(&object.required("items")?)?;
        Ok(Self {
            version: VERSION,
            title: filled(&object.required("title")?, MAX_LINE_CHARS)?,
            consent: filled(&object.required("consent")?, MAX_PROSE_CHARS)?,
            invited_only: object.or("invitedOnly", false, Field::boolean)?,
            minimum_seconds: object
                .or("minimumSeconds", USUAL_MINIMUM_SECONDS, |f| f.whole(1..=600))?,
            steps: read_steps(&object.required("steps")?, &items)?,
            items,
            completion: object.or("completion", Completion::default(), read_completion)?,
        })
    }

    pub fn to_file(&self) -> String {
        serde_json::to_string_pretty(self).expect("a study is plain data") + "\n"
    }
}

fn read_items(field: &Field) -> Result<Vec<Item>, ParseError> {
    let mut ids = Ids::default();
    let mut groups: Vec<String> = Vec::new();
    let mut read_group = |field: &Field| {
        let name = optional_id(field)?;
        match groups.iter().find(|known| same_id(known, &name)) {
            Some(known) => return Ok(known.clone()),
            None if name.is_empty() => {}
            None if groups.len() < MAX_GROUPS => groups.push(name.clone()),
            None => return Err(field.error(format!("a study has at most {MAX_GROUPS} groups"))),
        }
        Ok(name)
    };
    let read = |field: &Field| {
        let object = field.object()?;
        object.allow_only(&["id", "group", "targets", "content"])?;
        Ok(Item {
            id: ids.claim(&object.required("id")?)?,
            group: object.or("group", String::new(), &mut read_group)?,
            targets: object.or("targets", BTreeMap::new(), read_targets)?,
            content: Playable::read(&object.required("content")?)?,
        })
    };
    field.list(0..=MAX_ITEMS)?.iter().map(read).collect()
}

fn read_targets(field: &Field) -> Result<BTreeMap<String, f64>, ParseError> {
    let mut targets = BTreeMap::new();
    for (name, value) in field.object()?.fields() {
        if !is_id(name) || targets.len() == MAX_TARGETS {
            return Err(field.error(format!("at most {MAX_TARGETS}, each named like an id")));
        }
        if targets.insert(name.to_owned(), value.real(-1e9..=1e9)?).is_some() {
            return Err(value.error("given twice"));
        }
    }
    Ok(targets)
}

fn read_steps(field: &Field, items: &[Item]) -> Result<Vec<Step>, ParseError> {
    let mut ids = Ids::default();
    let mut steps: Vec<Step> = Vec::new();
    let mut earlier: BTreeMap<String, Question> = BTreeMap::new();
    for field in field.list(1..=MAX_STEPS)? {
        let step = read_step(&field.object()?, items, &mut ids)?;
        // Replies are pooled by the question's id.
        let clashes = |new: &&Question| {
            let old = earlier.entry(folded(&new.id)).or_insert_with(|| (*new).clone());
            (&old.id, &old.form) != (&new.id, &new.form)
        };
        if let Some(Question { id, .. }) = step.questions.iter().find(clashes) {
            return Err(field.error(format!(
                "an earlier question {id} is spelt otherwise, or allows other replies"
            )));
        }
        steps.push(step);
    }
    Ok(steps)
}

fn read_step(object: &Object, items: &[Item], ids: &mut Ids) -> Result<Step, ParseError> {
    object.allow_only(&[
        "id",
        "kind",
        "text",
        "items",
        "questions",
        "block",
        "setting",
        "ties",
        "comments",
    ])?;
    let kind = object.required("kind")?.one_of(&STEP_KINDS)?;
    let (item_counts, question_counts) = match kind {
        StepKind::Questions => (0..=0, 0..=MAX_QUESTIONS),
        StepKind::Warmup => (1..=MAX_ITEMS_IN_STEP, 0..=0),
        StepKind::Pair => (2..=2, 0..=0),
        StepKind::Ranking => (2..=MAX_ITEMS_IN_STEP, 0..=0),
        StepKind::Rating => (1..=MAX_ITEMS_IN_STEP, 1..=MAX_QUESTIONS),
    };
    let (mut item_ids, mut question_ids) = (Ids::default(), Ids::default());
    let find_item = |field: &Field| {
        let id = item_ids.claim(field)?;
        let item = items.iter().find(|item| same_id(&item.id, &id));
        item.ok_or_else(|| field.must_be("the id of one of the items"))
    };
    let played = kind != StepKind::Questions;
    let id = ids.claim(&object.required("id")?)?;
    let items = list(object, "items", item_counts, find_item)?;
    let game = items.first().map(|item| item.content.game());
    if items.iter().any(|item| item.content.0.game != items[0].content.0.game) {
        return Err(object.required("items")?.error("a step's items must be of one game"));
    }
    let default_opponent = game.and_then(OpponentSetting::default_for);
    Ok(Step {
        id,
        kind,
        text: object.or("text", String::new(), |f| prose(f, MAX_PROSE_CHARS))?,
        items: items.iter().map(|item| item.id.clone()).collect(),
        questions: list(object, "questions", question_counts, |field| {
            read_question(&field.object()?, &mut question_ids)
        })?,
        block: object.or("block", String::new(), optional_id)?,
        setting: default_opponent
            .map(|default| object.or("setting", default.clone(), |field| default.read(field)))
            .transpose()?,
        ties: object.or("ties", true, Field::boolean)? && kind.is_ranked(),
        comments: object.or("comments", false, Field::boolean)? && played,
    })
}

fn read_question(object: &Object, ids: &mut Ids) -> Result<Question, ParseError> {
    type ReadForm = fn(&Object) -> Result<Form, ParseError>;
    const FORMS: [(&str, (&[&str], ReadForm)); 3] = [
        ("text", (&[], |_| Ok(Form::Text))),
        ("choice", (&["options"], read_choice)),
        ("scale", (&["least", "most", "low", "high"], read_scale)),
    ];
    let (fields, read_form) = object.required("kind")?.one_of(&FORMS)?;
    object.allow_only(&[&["id", "text", "optional", "kind"], fields].concat())?;
    Ok(Question {
        id: ids.claim(&object.required("id")?)?,
        text: filled(&object.required("text")?, MAX_LINE_CHARS)?,
        optional: object.or("optional", false, Field::boolean)?,
        form: read_form(object)?,
    })
}

fn read_choice(object: &Object) -> Result<Form, ParseError> {
    let mut seen = HashSet::new();
    let mut options = list(object, "options", 2..=MAX_OPTIONS, |field| {
        let option = prose(field, MAX_LINE_CHARS)?;
        let is_new = option.is_empty() || seen.insert(option.clone());
        if is_new { Ok(option) } else { Err(field.error("given twice")) }
    })?;
    options.retain(|option| !option.is_empty());
    if options.len() < 2 {
        return Err(object.required("options")?.error("a choice needs at least two"));
    }
    Ok(Form::Choice { options })
}

fn read_scale(object: &Object) -> Result<Form, ParseError> {
    let least = object.or("least", 1, |field| field.whole(0..=99))?;
    let end = |key| object.or(key, String::new(), |field| prose(field, MAX_LINE_CHARS));
    let most = object.required("most")?.whole(least + 1..=100)?;
    Ok(Form::Scale { least, most, low: end("low")?, high: end("high")? })
}

fn read_completion(field: &Field) -> Result<Completion, ParseError> {
    let object = field.object()?;
    object.allow_only(&["code", "redirect"])?;
    let read_redirect = |field: &Field| match prose(field, MAX_LINE_CHARS)? {
        address if address.is_empty() || is_web_address(&address) => Ok(address),
        _ => Err(field.must_be("an address that starts with https:// or http://")),
    };
    Ok(Completion {
        code: object.or("code", String::new(), |field| prose(field, MAX_LINE_CHARS))?,
        redirect: object.or("redirect", String::new(), read_redirect)?,
    })
}

/// Any other scheme could run a script in the participant's page.
fn is_web_address(text: &str) -> bool {
    let lowered = text.to_ascii_lowercase();
    let rest = lowered.strip_prefix("https://").or_else(|| lowered.strip_prefix("http://"));
    rest.is_some_and(|rest| !rest.is_empty() && !rest.contains(char::is_whitespace))
}

/// A list that may be left out if it may be empty.
fn list<T>(
    object: &Object,
    key: &str,
    lengths: RangeInclusive<usize>,
    read: impl FnMut(&Field) -> Result<T, ParseError>,
) -> Result<Vec<T>, ParseError> {
    if object.optional(key).is_none() && lengths.contains(&0) {
        return Ok(Vec::new());
    }
    object.required(key)?.list(lengths)?.iter().map(read).collect()
}

fn prose(field: &Field, most_chars: usize) -> Result<String, ParseError> {
    let text = field.text()?.trim().replace("\r\n", "\n");
    if text.chars().count() > most_chars {
        return Err(field.error(format!("over the limit of {most_chars} characters")));
    }
    Ok(text)
}

fn filled(field: &Field, most_chars: usize) -> Result<String, ParseError> {
    let text = prose(field, most_chars)?;
    if text.is_empty() { Err(field.error("must not be empty")) } else { Ok(text) }
}

/// An id's first character keeps a spreadsheet from taking it for a formula.
fn is_id(text: &str) -> bool {
    text.starts_with(char::is_alphanumeric)
        && text.chars().count() <= MAX_ID_CHARS
        && !text.contains(char::is_control)
}

fn same_id(a: &str, b: &str) -> bool {
    folded(a) == folded(b)
}

fn id(field: &Field) -> Result<String, ParseError> {
    match field.text()?.trim() {
        text if is_id(text) => Ok(text.to_owned()),
        _ => Err(field.must_be(format_args!(
            "1 to {MAX_ID_CHARS} characters that start with a letter or digit"
        ))),
    }
}

fn optional_id(field: &Field) -> Result<String, ParseError> {
    if field.text()?.trim().is_empty() { Ok(String::new()) } else { id(field) }
}

/// Ids that differ in more than letter case, as the rankings' reader needs them to.
#[derive(Default)]
struct Ids(HashSet<String>);

impl Ids {
    fn claim(&mut self, field: &Field) -> Result<String, ParseError> {
        let id = id(field)?;
        if self.0.insert(folded(&id)) {
            Ok(id)
        } else {
            Err(field.error(format!("{id} is given twice")))
        }
    }
}
