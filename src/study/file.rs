//! Reading and checking a study's JSON file.

use std::collections::{BTreeMap, HashSet};
use std::ops::RangeInclusive;

use super::definition::{
    DEFAULT_MINIMUM_SECONDS, MAX_GROUPS, MAX_ITEMS, MAX_ITEMS_IN_STEP, VERSION,
};
use super::rankings::folded;
use super::{Completion, Form, Item, OpponentSetting, Playable, Question, Step, StepKind, Study};
use crate::reading::{Field, Json, Object, ParseError, check_size};

pub const MAX_FILE_BYTES: usize = 1_000_000;
const MAX_STEPS: usize = 100;
const MAX_QUESTIONS: usize = 20;
const MAX_OPTIONS: usize = 20;
const MAX_TARGETS: usize = 10;
const MAX_ID_CHARS: usize = 64;
const MAX_LINE_CHARS: usize = 500;
const MAX_TEXT_CHARS: usize = 20_000;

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
            title: read_nonempty_text(&object.required("title")?, MAX_LINE_CHARS)?,
            consent: read_nonempty_text(&object.required("consent")?, MAX_TEXT_CHARS)?,
            invited_only: object.or("invitedOnly", false, Field::boolean)?,
            minimum_seconds: object
                .or("minimumSeconds", DEFAULT_MINIMUM_SECONDS, |f| f.whole(1..=600))?,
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
    let mut questions: BTreeMap<String, Question> = BTreeMap::new();
    for field in field.list(1..=MAX_STEPS)? {
        let step = read_step(&field.object()?, items, &mut ids)?;
        // Replies are pooled by the question's id, so one id must always mean one question.
        for new @ Question { id, form, .. } in &step.questions {
            let old = questions.entry(folded(id)).or_insert_with(|| new.clone());
            if (&old.id, &old.form) != (id, form) {
                let problem = "is spelt otherwise, or allows other replies";
                return Err(field.error(format!("an earlier question {id} {problem}")));
            }
        }
        steps.push(step);
    }
    Ok(steps)
}

fn read_step(object: &Object, items: &[Item], ids: &mut Ids) -> Result<Step, ParseError> {
    const FIELDS: [&str; 9] =
        ["id", "kind", "text", "items", "questions", "block", "setting", "ties", "comments"];
    object.allow_only(&FIELDS)?;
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
    let id = ids.claim(&object.required("id")?)?;
    let items = list(object, "items", item_counts, find_item)?;
    if items.iter().any(|item| item.content.0.game != items[0].content.0.game) {
        return Err(object.required("items")?.error("a step's items must be of one game"));
    }
    let default_opponent =
        items.first().and_then(|item| OpponentSetting::default_for(item.content.game()));
    Ok(Step {
        id,
        kind,
        text: object.or("text", String::new(), |f| read_text(f, MAX_TEXT_CHARS))?,
        items: items.iter().map(|item| item.id.clone()).collect(),
        questions: list(object, "questions", question_counts, |field| {
            read_question(&field.object()?, &mut question_ids)
        })?,
        block: object.or("block", String::new(), optional_id)?,
        setting: default_opponent
            .map(|default| object.or("setting", default.clone(), |field| default.read(field)))
            .transpose()?,
        ties: object.or("ties", true, Field::boolean)? && kind.is_ranked(),
        comments: object.or("comments", false, Field::boolean)? && kind != StepKind::Questions,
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
        text: read_nonempty_text(&object.required("text")?, MAX_LINE_CHARS)?,
        optional: object.or("optional", false, Field::boolean)?,
        form: read_form(object)?,
    })
}

fn read_choice(object: &Object) -> Result<Form, ParseError> {
    let mut seen = HashSet::new();
    let mut options = list(object, "options", 2..=MAX_OPTIONS, |field| {
        let option = read_text(field, MAX_LINE_CHARS)?;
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
    let end = |key| object.or(key, String::new(), |field| read_text(field, MAX_LINE_CHARS));
    let most = object.required("most")?.whole(least + 1..=100)?;
    Ok(Form::Scale { least, most, low: end("low")?, high: end("high")? })
}

fn read_completion(field: &Field) -> Result<Completion, ParseError> {
    let object = field.object()?;
    object.allow_only(&["code", "redirect"])?;
    let read_redirect = |field: &Field| match read_text(field, MAX_LINE_CHARS)? {
        address if address.is_empty() || is_web_address(&address) => Ok(address),
        _ => Err(field.must_be("an address that starts with https:// or http://")),
    };
    Ok(Completion {
        code: object.or("code", String::new(), |field| read_text(field, MAX_LINE_CHARS))?,
        redirect: object.or("redirect", String::new(), read_redirect)?,
    })
}

/// Whether it is an HTTP(S) address. Another scheme could run a script in the participant's page.
fn is_web_address(text: &str) -> bool {
    let lowered = text.to_ascii_lowercase();
    let rest = lowered.strip_prefix("https://").or_else(|| lowered.strip_prefix("http://"));
    rest.is_some_and(|rest| !rest.is_empty() && !rest.contains(char::is_whitespace))
}

/// Reads a list, which may be left out if it may be empty.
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

fn read_text(field: &Field, max_chars: usize) -> Result<String, ParseError> {
    let text = field.text()?.trim().replace("\r\n", "\n");
    if text.chars().count() > max_chars {
        return Err(field.error(format!("over the limit of {max_chars} characters")));
    }
    Ok(text)
}

fn read_nonempty_text(field: &Field, max_chars: usize) -> Result<String, ParseError> {
    let text = read_text(field, max_chars)?;
    if text.is_empty() { Err(field.error("must not be empty")) } else { Ok(text) }
}

/// An id starts with a letter or digit, so that no spreadsheet takes it for a formula.
fn is_id(text: &str) -> bool {
    text.starts_with(char::is_alphanumeric)
        && text.chars().count() <= MAX_ID_CHARS
        && !text.contains(char::is_control)
}

fn same_id(a: &str, b: &str) -> bool {
    folded(a) == folded(b)
}

fn id(field: &Field) -> Result<String, ParseError> {
    let text = field.text()?.trim();
    let wanted = format_args!("1 to {MAX_ID_CHARS} characters that start with a letter or digit");
    if is_id(text) { Ok(text.to_owned()) } else { Err(field.must_be(wanted)) }
}

fn optional_id(field: &Field) -> Result<String, ParseError> {
    if field.text()?.trim().is_empty() { Ok(String::new()) } else { id(field) }
}

/// The ids in use. They must differ in more than letter case, which rankings files ignore.
#[derive(Default)]
struct Ids(HashSet<String>);

impl Ids {
    fn claim(&mut self, field: &Field) -> Result<String, ParseError> {
        let id = id(field)?;
        let is_new = self.0.insert(folded(&id));
        if is_new { Ok(id) } else { Err(field.error(format!("{id} is given twice"))) }
    }
}
