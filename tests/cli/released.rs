//! Seeded commands print and write what they did when they were released.
//!
//! Each transcript in `tests/samples/printed-v1/` was recorded from the release that its commands
//! came in. A line that
//! starts with `$ ` runs the command or shows a file, and the lines after it are the result.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::{Deserializer, Value};

use crate::TestDir;

fn check_transcript(name: &str) {
    let (dir, samples) =
        (TestDir::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples"));
    for sample in fs::read_dir(&samples).unwrap().map(Result::unwrap) {
        if sample.path().is_file() {
            fs::copy(sample.path(), dir.path().join(sample.file_name())).unwrap();
        }
    }
    let transcript = fs::read_to_string(samples.join(format!("printed-v1/{name}.txt"))).unwrap();
    for entry in transcript.strip_prefix("$ ").unwrap().split("\n$ ") {
        let (line, released) = entry.split_once('\n').unwrap();
        let present = match line.split_once(' ').unwrap() {
            ("solarium", arguments) => match arguments.strip_suffix(" | head -n 1") {
                Some(arguments) => first_line(arguments),
                None => dir.text(arguments),
            },
            ("cat", file) => dir.read(file),
            _ => panic!("{line} is no command"),
        };
        // Printed paths have the system's separator.
        let present = if cfg!(windows) {
            present.replace(r"\\", "/").replace(r"\shard", "/shard")
        } else {
            present
        };
        match json_values(released) {
            Some(released) => {
                let present = json_values(&present).unwrap_or_else(|| panic!("{line}: {present}"));
                assert_keeps(&present, &released, line);
            }
            None => assert_eq!(present.trim_end(), released.trim_end(), "{line}"),
        }
    }
}

/// For a command whose whole output takes a minute.
fn first_line(arguments: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_solarium"));
    let mut child = command.args(arguments.split(' ')).stdout(Stdio::piped()).spawn().unwrap();
    let line = BufReader::new(child.stdout.take().unwrap()).lines().next();
    child.kill().unwrap();
    child.wait().unwrap();
    line.unwrap().unwrap()
}

fn json_values(text: &str) -> Option<Value> {
    Deserializer::from_str(text).into_iter::<Value>().collect::<Result<_, _>>().ok()
}

/// A later release may add fields. It may not drop one, or change a bit of one.
fn assert_keeps(present: &Value, released: &Value, path: &str) {
    match (present, released) {
        (Value::Object(present), Value::Object(released)) => {
            for (name, released) in released {
                let present = present.get(name).unwrap_or_else(|| panic!("{path}.{name} is gone"));
                assert_keeps(present, released, &format!("{path}.{name}"));
            }
        }
        (Value::Array(present), Value::Array(released)) => {
            assert_eq!(present.len(), released.len(), "the length of {path}");
            for (index, (present, released)) in present.iter().zip(released).enumerate() {
                assert_keeps(present, released, &format!("{path}[{index}]"));
            }
        }
        _ => assert_eq!(present, released, "{path}"),
    }
}

macro_rules! transcripts {
    ($($name:ident),*) => {
        $(#[test]
        fn $name() {
            check_transcript(stringify!($name));
        })*
    };
}

transcripts!(sol, atlas, experiment, waves, board, chase, vgdl, study, learned, balanced, moves);
