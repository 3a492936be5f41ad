//! A study as its participants get it, with nothing that tells what an item is.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::definition::{Completion, Form, Item, Question, Step, StepKind, Study};
use super::{MAX_FILE_BYTES, OpponentSetting, Playable};
use crate::reading::{ParseError, ensure};
use crate::share::{Link, LinkKind};

/// The blinded form of a [`Study`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Script {
    /// A hash that changes with anything that a participant would notice.
    pub digest: String,
    pub title: String,
    pub consent: String,
    pub minimum_seconds: u32,
    pub tasks: Vec<Task>,
}

/// The blinded form of a [`Step`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Task {
    pub kind: StepKind,
    pub text: String,
    pub playables: Vec<Playable>,
    /// The questions' ids are replaced by numbers.
    pub questions: Vec<Question>,
    /// Whether it is in one block with the task before.
    pub joined: bool,
    pub setting: Option<OpponentSetting>,
    pub ties: bool,
    pub comments: bool,
}

/// A study file, deflated, as a link holds it.
#[derive(Serialize, Deserialize)]
pub(super) struct PackedStudy(pub Vec<u8>);

impl Link for PackedStudy {
    const KIND: LinkKind = LinkKind::STUDY;

    /// The study's own reader checks it.
    fn check(&self) -> Result<(), ParseError> {
        Ok(())
    }
}

impl Study {
    pub fn script(&self) -> Script {
        let share_block = |a: &Step, b: &Step| !a.block.is_empty() && a.block == b.block;
        let task = |(index, step): (usize, &Step)| Task {
            kind: step.kind,
            text: step.text.clone(),
            playables: self.blind_items(step).iter().map(|i| i.content.anonymised()).collect(),
            questions: (step.questions.iter().enumerate())
                .map(|(number, question)| Question { id: format!("q{number}"), ..question.clone() })
                .collect(),
            joined: index > 0 && share_block(&self.steps[index - 1], step),
            setting: step.setting.as_ref().map(OpponentSetting::anonymised),
            ties: step.ties,
            comments: step.comments,
        };
        let mut script = Script {
            digest: String::new(),
            title: self.title.clone(),
            consent: self.consent.clone(),
            minimum_seconds: self.minimum_seconds,
            tasks: self.steps.iter().enumerate().map(task).collect(),
        };
        script.digest = script.compute_digest();
        script
    }

    /// The code of a link that needs no server. It holds a study of its own, with every name gone.
    pub fn link_code(&self) -> Result<String, ParseError> {
        let file = serde_json::to_vec(&self.anonymous()).expect("a study is plain data");
        ensure!(file.len() <= MAX_FILE_BYTES, "", "the study is over the limit of 1 MB for a link");
        Ok(PackedStudy(compress_to_vec(&file, 9)).code())
    }

    /// Opens a [`Self::link_code`], and returns the parts that a participant needs.
    pub fn open_link(link: &str) -> Result<(Script, Completion), ParseError> {
        let PackedStudy(packed) = Link::from_link(link)?;
        let file = decompress_to_vec_with_limit(&packed, MAX_FILE_BYTES).map_err(|_| {
            ParseError::new("", "the link's study is damaged, or over the limit of 1 MB")
        })?;
        let study = Self::from_file(&file)?;
        Ok((study.script(), study.completion))
    }

    /// A study with the same script, and with none of the researcher's labels.
    fn anonymous(&self) -> Self {
        let mut used: Vec<&Item> = self.items.iter().collect();
        used.retain(|item| self.steps.iter().any(|step| step.items.contains(&item.id)));
        used.sort_by_cached_key(|item| (item.content.identity(), &item.id));
        let alias =
            |item: &Item| used.iter().take_while(|other| other.id != item.id).count().to_string();
        let item = |item: &&Item| Item {
            id: alias(item),
            group: String::new(),
            targets: Default::default(),
            content: item.content.anonymised(),
        };
        let mut block = 0;
        let step = |(index, (step, task)): (usize, (&Step, Task))| {
            block += usize::from(!task.joined);
            let number =
                |question: Question| Question { id: format!("{index}{}", question.id), ..question };
            Step {
                id: index.to_string(),
                items: self.blind_items(step).into_iter().map(alias).collect(),
                questions: task.questions.into_iter().map(number).collect(),
                block: block.to_string(),
                setting: task.setting,
                ..step.clone()
            }
        };
        let steps = self.steps.iter().zip(self.script().tasks).enumerate().map(step).collect();
        Self { items: used.iter().map(item).collect(), steps, ..self.clone() }
    }
}

impl Script {
    /// Answers files name their study by this, so what goes into it, and how, must never change.
    fn compute_digest(&self) -> String {
        const BYTES: usize = 12;
        let task = |task: &Task| {
            let playables: Vec<u64> = task.playables.iter().map(Playable::identity).collect();
            let question = |q: &Question| {
                let ends = match &q.form {
                    Form::Scale { low, high, .. } => Some([low.clone(), high.clone()]),
                    _ => None,
                };
                (q.text.clone(), q.optional, q.form.options(), ends)
            };
            let questions: Vec<_> = task.questions.iter().map(question).collect();
            let setting = task.setting.as_ref().map(|s| (s.against.identity(), s.computer.clone()));
            let flags = [task.joined, task.ties, task.comments];
            (task.kind, task.text.clone(), playables, questions, setting, flags)
        };
        let tasks: Vec<_> = self.tasks.iter().map(task).collect();
        let contents = (&self.title, &self.consent, self.minimum_seconds, tasks);
        let mut hash = Sha256::new_with_prefix(serde_json::to_vec(&contents).expect("plain data"));
        // A study without stages keeps the digest that it had before there were any.
        for (index, task) in self.tasks.iter().enumerate() {
            let stage = task.setting.iter().flat_map(|setting| &setting.stage);
            stage.for_each(|code| hash.update(format!("\n{index} {code}")));
        }
        BASE64.encode(&hash.finalize()[..BYTES])
    }
}
