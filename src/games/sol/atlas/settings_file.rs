//! Reads and writes the atlas's settings file. Whatever a file leaves out keeps its default.

use serde_json::{Map, Value, json};

use super::settings::{AtlasSettings, Bounds};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character, name_or_code, read_character};
use crate::games::sol::measure::{CRITERIA, Criterion, Metric};
use crate::games::sol::profile::Profile;
use crate::reading::{Field, Json, ParseError, check_size, ensure};

const VERSION: u32 = 1;
pub const MAX_SETTINGS_BYTES: usize = 100_000;
const MAX_OPPONENTS: usize = 8;

impl AtlasSettings {
    pub fn from_file(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_SETTINGS_BYTES, "settings")?;
        let json = Json::parse(bytes)?;
        let object = json.root().object()?;
        object.check_version(VERSION)?;
        let keys = ["version", "player", "opponents", "criteria", "leastWorth", "bounds"];
        object.allow_only(&keys)?;
        let Self { criteria, bounds, opponents, player, .. } = Self::default();
        Ok(Self {
            criteria: object.or("criteria", criteria, read_criteria)?,
            bounds: object.or("bounds", bounds.clone(), |field| read_bounds(field, bounds))?,
            opponents: object.or("opponents", opponents, |field| {
                field.list(1..=MAX_OPPONENTS)?.iter().map(read_character).collect()
            })?,
            player: object.or("player", player, |field| field.one_of(&Profile::NAMED))?,
            least_worth: object.or("leastWorth", None, |field| field.real(-1.0..=1.0).map(Some))?,
        })
    }

    /// The text of a settings file that spells out every setting.
    pub fn to_file(&self) -> String {
        self.file_with(|opponent| name_or_code(opponent).into())
    }

    /// `write` gives the JSON of an opponent.
    fn file_with(&self, write: fn(&Character) -> Value) -> String {
        fn table<P: Part>(bounds: &[[f32; 2]]) -> Map<String, Value> {
            // By way of text, or 0.1 would come out as 0.10000000149.
            let tidy = |end: f32| end.to_string().parse::<f64>().ok();
            let genes = P::GENES.iter().zip(bounds);
            genes.map(|(gene, ends)| (gene.key.to_owned(), json!(ends.map(tidy)))).collect()
        }
        let range = |metric| match self.criteria.iter().find(|each| each.metric == metric) {
            Some(Criterion { least, most, .. }) => json!({ "least": least, "most": most }),
            None => json!({}),
        };
        let criteria = Metric::NAMED.map(|(name, metric)| (name.to_owned(), range(metric)));
        let Bounds { body, melee, projectile } = &self.bounds;
        let file = json!({
            "version": VERSION,
            "player": self.player,
            "opponents": self.opponents.iter().map(write).collect::<Vec<_>>(),
            "criteria": Map::from_iter(criteria),
            "leastWorth": self.least_worth,
            "bounds": {
                "body": table::<Character>(body),
                "melee": table::<Ability>(melee),
                "projectile": table::<Ability>(projectile),
            },
        });
        format!("{file:#}\n")
    }

    /// Holds settings from a link or a checkpoint to the same limits as those from a file.
    pub fn check(&self) -> Result<(), ParseError> {
        let read = Self::from_file(self.file_with(|opponent| json!(opponent)).as_bytes())?;
        // What a file cannot say, such as a bound that is not a number, has now changed.
        let same = read.bounds == self.bounds && read.criteria.len() == self.criteria.len();
        let is_valid = same && self.least_worth.is_none_or(f64::is_finite);
        ensure!(is_valid, "", "its settings are not valid");
        Ok(())
    }
}

fn read_criteria(field: &Field) -> Result<Vec<Criterion>, ParseError> {
    let object = field.object()?;
    object.allow_only(&Metric::NAMED.map(|(name, _)| name))?;
    let mut criteria = Vec::new();
    for (name, metric) in Metric::NAMED {
        let default = CRITERIA.iter().find(|criterion| criterion.metric == metric).copied();
        criteria.extend(object.or(name, default, |field| {
            let range = field.object()?;
            range.allow_only(&["least", "most"])?;
            let min = range.or("least", 0.0, |field| field.real(0.0..=1e6))?;
            let max = range.or("most", None, |field| field.real(min..=1e6).map(Some))?;
            Ok((min > 0.0 || max.is_some()).then_some(Criterion { metric, least: min, most: max }))
        })?);
    }
    if criteria.is_empty() { Err(field.error("at least one is needed")) } else { Ok(criteria) }
}

fn read_bounds(field: &Field, mut bounds: Bounds) -> Result<Bounds, ParseError> {
    fn read<P: Part>(field: &Field, bounds: &mut [[f32; 2]]) -> Result<(), ParseError> {
        let object = field.object()?;
        object.allow_only(&P::GENES.iter().map(|gene| gene.key).collect::<Vec<_>>())?;
        for (gene, ends) in P::GENES.iter().zip(bounds) {
            *ends = object.or(gene.key, *ends, |field| {
                let given = field.list(2..=2)?;
                let min = given[0].number(&gene.limits, gene.whole)?;
                Ok([min, given[1].number(&(min..=*gene.limits.end()), gene.whole)?])
            })?;
        }
        Ok(())
    }
    let object = field.object()?;
    object.allow_only(&["body", "melee", "projectile"])?;
    object.or("body", (), |field| read::<Character>(field, &mut bounds.body))?;
    object.or("melee", (), |field| read::<Ability>(field, &mut bounds.melee))?;
    object.or("projectile", (), |field| read::<Ability>(field, &mut bounds.projectile))?;
    Ok(bounds)
}
