//! Splits an experiment into shards for several machines, and merges their results.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::cli::error::{CliError, CliResult};
use crate::cli::journal::CHECKPOINT;
use crate::cli::{folder, input};
use crate::games::sol::experiment::{Design, Observation};
use crate::reading::{ParseError, check_range, check_size, ensure, typed_file};

const VERSION: u32 = 1;
const MAX_SHARDS: usize = 10_000;
const MAX_SHARD_BYTES: usize = 200_000_000;
/// Every real measure lies within this. The plotter would hang on an axis that overflows.
const VALUES: RangeInclusive<f64> = -1e9..=1e9;

/// Which shard of how many, as in `--shard 3/8`.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct ShardId {
    number: usize,
    of: usize,
}

impl FromStr for ShardId {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parse = |(number, of): (&str, &str)| {
            Some(Self { number: number.parse().ok()?, of: of.parse().ok()? })
        };
        let part = text.split_once('/').and_then(parse).filter(Self::is_valid);
        let rule = "must be like 3/8: a number from 1 to N, and an N of at most";
        part.ok_or(format!("{rule} {MAX_SHARDS}"))
    }
}

impl ShardId {
    pub const WHOLE: Self = Self { number: 1, of: 1 };

    /// Units are dealt out in turn, so that each shard gets its share of the long ones.
    pub fn has(self, unit: usize) -> bool {
        unit % self.of == self.number - 1
    }

    pub fn claim(self, out: &Path) -> CliResult {
        folder::check_writable(out)?;
        let path = self.path_in(out);
        if path.exists() {
            let problem = "exists; delete it to run this shard again";
            return Err(CliError::bad_input(path.display(), problem));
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

/// Each unit's number, with its observations.
type UnitResults = Vec<(usize, Vec<Observation>)>;

/// The contents of a shard's file.
#[derive(Serialize, Deserialize)]
struct Shard {
    version: u32,
    design: Design,
    part: ShardId,
    units: UnitResults,
}

pub fn write(out: &Path, design: Design, part: ShardId, units: UnitResults) -> CliResult<PathBuf> {
    let (path, shard) = (part.path_in(out), Shard { version: VERSION, design, part, units });
    folder::write_whole(&path, serde_json::to_string(&shard).expect("it is plain data"))?;
    Ok(path)
}

fn read(bytes: &[u8]) -> Result<Shard, ParseError> {
    check_size(bytes, MAX_SHARD_BYTES, "a shard")?;
    let shard: Shard = typed_file(bytes, VERSION)?;
    let Shard { design, part, units, .. } = &shard;
    units.iter().try_for_each(|(_, observations)| check_values(observations))?;
    let due = || (0..design.units().len()).filter(|&unit| part.has(unit));
    let is_whole = part.is_valid() && design.is_valid() && due().eq(units.iter().map(|u| u.0));
    ensure!(is_whole, "units", "not those of this shard");
    Ok(shard)
}

/// Checks observations that were read from a file.
pub fn check_values(observations: &[Observation]) -> Result<(), ParseError> {
    observations.iter().try_for_each(|each| check_range("value", each.value, VALUES))
}

/// Reads every shard's file, and returns the observations in the order of one whole run.
pub fn merge(paths: &[PathBuf]) -> CliResult<Vec<Observation>> {
    let mut shards: BTreeMap<usize, (&Path, Shard)> = BTreeMap::new();
    for path in paths {
        let shard = input::load_file(path, MAX_SHARD_BYTES, read)?;
        let refuse = |problem: String| Err(CliError::bad_input(path.display(), problem));
        let ShardId { number, of } = shard.part;
        if let Some((other, first)) = shards.values().next()
            && (&first.design, first.part.of) != (&shard.design, of)
        {
            let reason = "its flags or its number of shards differ";
            return refuse(format!("from another experiment than {}: {reason}", other.display()));
        }
        if let Some((other, _)) = shards.insert(number, (path, shard)) {
            let other = other.display();
            return refuse(format!("shard {number}/{of} is given twice, here and in {other}"));
        }
    }
    let of = shards.values().next().map_or(0, |(_, shard)| shard.part.of);
    let missing = (1..=of).filter(|number| !shards.contains_key(number));
    let missing: Vec<String> = missing.map(|number| format!("{number}/{of}")).collect();
    if !missing.is_empty() {
        return Err(CliError::bad_input("missing shards", missing.join(", ")));
    }
    let units: BTreeMap<_, _> = shards.into_values().flat_map(|(_, shard)| shard.units).collect();
    Ok(units.into_values().flatten().collect())
}
