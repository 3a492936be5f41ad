//! An experiment's work, spread over machines and brought together again.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::cli::error::{CliError, CliResult};
use crate::cli::journal::CHECKPOINT;
use crate::cli::{folder, input};
use crate::games::sol::experiment::{Design, Observation};
use crate::reading::{ParseError, check_range, check_size, typed_file};

const VERSION: u32 = 1;
const MAX_SHARDS: usize = 10_000;
const MAX_SHARD_BYTES: usize = 200_000_000;
/// Wider than any measure. A plot whose axis overflows is never finished.
const VALUES: RangeInclusive<f64> = -1e9..=1e9;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Part {
    number: usize,
    of: usize,
}

impl FromStr for Part {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parse = |(number, of): (&str, &str)| {
            Some(Self { number: number.parse().ok()?, of: of.parse().ok()? })
        };
        let part = text.split_once('/').and_then(parse).filter(Self::is_valid);
        part.ok_or(format!(
            "must be like 3/8: a number from 1 to N, and an N of at most {MAX_SHARDS}"
        ))
    }
}

impl Part {
    pub const WHOLE: Self = Self { number: 1, of: 1 };

    /// Units are dealt like cards, so that each shard gets its share of the long ones.
    pub fn has(self, unit: usize) -> bool {
        unit % self.of == self.number - 1
    }

    pub fn claim(self, out: &Path) -> CliResult {
        folder::check_writable(out)?;
        if self.path_in(out).exists() {
            return Err(CliError::bad_input(
                self.path_in(out).display(),
                "exists; delete it to run this shard again",
            ));
        }
        Ok(())
    }

    /// Shards share a folder, so each has a checkpoint of its own.
    pub fn checkpoint_in(self, out: &Path) -> PathBuf {
        out.join(format!("{CHECKPOINT}-{}-of-{}", self.number, self.of))
    }

    fn is_valid(&self) -> bool {
        (1..=self.of).contains(&self.number) && self.of <= MAX_SHARDS
    }

    fn path_in(self, out: &Path) -> PathBuf {
        out.join(format!("shard-{}-of-{}.json", self.number, self.of))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Shard {
    version: u32,
    design: Design,
    part: Part,
    /// By the unit's number.
    units: Vec<(usize, Vec<Observation>)>,
}

impl Shard {
    pub fn new(design: Design, part: Part, units: Vec<(usize, Vec<Observation>)>) -> Self {
        Self { version: VERSION, design, part, units }
    }

    pub fn write(&self, out: &Path) -> CliResult<PathBuf> {
        let path = self.part.path_in(out);
        folder::write_whole(&path, serde_json::to_string(self).expect("it is plain data"))?;
        Ok(path)
    }

    fn read(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_SHARD_BYTES, "a shard")?;
        let shard: Self = typed_file(bytes, VERSION)?;
        shard.units.iter().try_for_each(|(_, observations)| check_values(observations))?;
        let is_whole = shard.part.is_valid() && shard.design.is_valid() && {
            let due = (0..shard.design.units().len()).filter(|&unit| shard.part.has(unit));
            due.eq(shard.units.iter().map(|(number, _)| *number))
        };
        if is_whole { Ok(shard) } else { Err(ParseError::new("units", "not those of this shard")) }
    }
}

/// For observations that come from a file.
pub fn check_values(observations: &[Observation]) -> Result<(), ParseError> {
    observations.iter().try_for_each(|each| check_range("value", each.value, VALUES))
}

/// In the order of one whole run.
pub fn merge(paths: &[PathBuf]) -> CliResult<Vec<Observation>> {
    let mut shards: BTreeMap<usize, (&Path, Shard)> = BTreeMap::new();
    for path in paths {
        let shard = input::load_file(path, MAX_SHARD_BYTES, Shard::read)?;
        let refuse = |problem: String| Err(CliError::bad_input(path.display(), problem));
        let Part { number, of } = shard.part;
        if let Some((other, first)) = shards.values().next()
            && (&first.design, first.part.of) != (&shard.design, of)
        {
            return refuse(format!(
                "from another experiment than {}: its flags or its number of shards differ",
                other.display()
            ));
        }
        if let Some((other, _)) = shards.insert(number, (path, shard)) {
            return refuse(format!(
                "shard {number}/{of} is given twice, here and in {}",
                other.display()
            ));
        }
    }
    let of = shards.values().next().map_or(0, |(_, shard)| shard.part.of);
    let missing: Vec<String> = (1..=of)
        .filter(|number| !shards.contains_key(number))
        .map(|number| format!("{number}/{of}"))
        .collect();
    if !missing.is_empty() {
        return Err(CliError::bad_input("missing shards", missing.join(", ")));
    }
    let units: BTreeMap<_, _> = shards.into_values().flat_map(|(_, shard)| shard.units).collect();
    Ok(units.into_values().flatten().collect())
}
