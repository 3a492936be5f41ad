//! The text of a journal: one record a line, each in a link's wrapping and so with a checksum.
//!
//! A record is a name and some bytes, in postcard. The first is named for the format's version, and
//! holds the command and its settings as JSON. Each of the others holds a step's result.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::reading::{ParseError, bail, check_size, decode};
use crate::share::{LinkError, MAX_CHECKPOINT_BYTES, seal, unseal};

pub const MAX_JOURNAL_BYTES: usize = 200_000_000;
const NAME: &str = "journal";
const VERSION: &str = "1";

/// Each finished step's result, in postcard, by the step's name.
pub type Steps = BTreeMap<String, Vec<u8>>;

pub fn header(settings: &Value) -> Option<String> {
    line(&format!("{NAME} {VERSION}"), settings.to_string().as_bytes())
}

/// A record's line, or nothing if the record is too long for its wrapping.
pub fn line(name: &str, contents: &[u8]) -> Option<String> {
    let record = postcard::to_extend(&(name, contents), Vec::new()).expect("it is plain data");
    (record.len() <= MAX_CHECKPOINT_BYTES).then(|| seal(&record) + "\n")
}

/// The settings and the steps. A step whose line is damaged or cut short is left out, and so will
/// be done again.
pub fn read(file: &[u8]) -> Result<(Value, Steps), ParseError> {
    const NEWER: &str = "a newer Solarium wrote this checkpoint";
    const DAMAGED: &str = "the checkpoint is damaged: its first line fails its checksum";
    const FOREIGN: &str = "this is not a checkpoint of this command";
    let record = |payload: Vec<u8>| postcard::from_bytes::<(String, Vec<u8>)>(&payload).ok();

    check_size(file, MAX_JOURNAL_BYTES, "a checkpoint")?;
    let text = decode(file).unwrap_or_default();
    let mut lines = text.split_whitespace().map(unseal);
    let (name, settings) = match lines.next() {
        Some(Ok(payload)) => record(payload).unwrap_or_default(),
        Some(Err(LinkError::Newer)) => bail!("", "{NEWER}"),
        _ => bail!("", "{DAMAGED}"),
    };
    match (name.split_once(' '), serde_json::from_slice(&settings)) {
        (Some((NAME, VERSION)), Ok(settings @ Value::Object(_))) => {
            Ok((settings, lines.flatten().filter_map(record).collect()))
        }
        (Some((NAME, version)), _) if version != VERSION => bail!("", "{NEWER}"),
        _ => bail!("", "{FOREIGN}"),
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::{btree_map, vec};
    use proptest::prelude::*;
    use proptest::sample::Index;
    use serde_json::json;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::cases(200))]

        #[test]
        fn a_journal_cut_anywhere_keeps_exactly_its_whole_lines(
            steps in btree_map("[a-z 0-9]{1,12}", vec(any::<u8>(), 0..40), 0..6),
            cut: Index,
        ) {
            let settings = json!({ "seed": u64::MAX });
            let lines = steps.iter().map(|(name, result)| line(name, result).unwrap());
            let text: String = header(&settings).into_iter().chain(lines).collect();
            let kept = cut.index(text.len());
            // A line is whole without its line end.
            let whole_lines = text[..=kept].matches('\n').count();
            let expected = whole_lines
                .checked_sub(1)
                .map(|count| (settings, steps.into_iter().take(count).collect()));
            prop_assert_eq!(read(&text.as_bytes()[..kept]).ok(), expected);
        }
    }

    #[test]
    fn a_newer_or_foreign_file_is_refused_by_name() {
        let problem = |text: Option<String>| read(text.unwrap().as_bytes()).unwrap_err().problem;
        assert!(problem(line("journal 2", b"{}")).starts_with("a newer Solarium"));
        assert!(problem(line("journal 1", b"3")).starts_with("this is not a checkpoint"));
        assert!(problem(Some(seal(b"checkpoint"))).starts_with("this is not a checkpoint"));
    }
}
