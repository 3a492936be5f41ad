//! Reads and writes the atlas's settings file. Whatever a file leaves out keeps its default.

use serde_json::{Map, Value, json};

use super::bounds::Bounds;
use super::settings::AtlasSettings;
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{
    Ability, Character, Kind, Modifiers, name_or_code, read_character,
};
use crate::games::sol::measure::{Criterion, Metric};
use crate::games::sol::profile::Profile;
use crate::reading::{Field, Json, Object, ParseError, check_size, ensure};

const VERSION: u32 = 1;
pub const MAX_SETTINGS_BYTES: usize = 100_000;
const MAX_OPPONENTS: usize = 8;

impl AtlasSettings {
    pub const KEYS: [&str; 6] =
        ["version", "player", "opponents", "criteria", "leastWorth", "bounds"];

    pub fn from_file(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_SETTINGS_BYTES, "settings")?;
        let json = Json::parse(bytes)?;
        let object = json.root().object()?;
        object.check_version(VERSION)?;
        object.allow_only(&Self::KEYS)?;
        Self::read(&object, Self::default())
    }

    /// Reads the fields of a settings file, in which these `defaults` stand for what is left out.
    pub fn read(object: &Object, defaults: Self) -> Result<Self, ParseError> {
        let Self { criteria, bounds, opponents, player, .. } = defaults;
        Ok(Self {
            criteria: object
                .or("criteria", criteria.clone(), |field| read_criteria(field, &criteria))?,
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
        format!("{:#}\n", self.to_json(|opponent| name_or_code(opponent).into()))
    }

    /// `write` gives the JSON of an opponent.
    pub fn to_json(&self, write: fn(&Character) -> Value) -> Value {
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
        let mut bounds = json!({ "body": table::<Character>(&self.bounds.body) });
        for &(key, kind) in kinds(&self.bounds) {
            bounds[key] = table::<Ability>(self.bounds.of(kind)).into();
        }
        if let Some(extended) = &self.bounds.extended {
            bounds["modifiers"] = table::<Modifiers>(&extended.modifiers).into();
        }
        json!({
            "version": VERSION,
            "player": self.player,
            "opponents": self.opponents.iter().map(write).collect::<Vec<_>>(),
            "criteria": Map::from_iter(criteria),
            "leastWorth": self.least_worth,
            "bounds": bounds,
        })
    }

    /// Holds settings from a link or a checkpoint to the same limits as those from a file.
    pub fn check(&self) -> Result<(), ParseError> {
        let read = Self::from_file(format!("{:#}", self.to_json(|each| json!(each))).as_bytes())?;
        // What a file cannot say, such as a bound that is not a number, has now changed.
        let same = read.bounds == self.bounds && read.criteria.len() == self.criteria.len();
        let is_valid = same && self.least_worth.is_none_or(f64::is_finite);
        ensure!(is_valid, "", "its settings are not valid");
        Ok(())
    }
}

fn read_criteria(field: &Field, defaults: &[Criterion]) -> Result<Vec<Criterion>, ParseError> {
    let object = field.object()?;
    object.allow_only(&Metric::NAMED.map(|(name, _)| name))?;
    let mut criteria = Vec::new();
    for (name, metric) in Metric::NAMED {
        let default = defaults.iter().find(|criterion| criterion.metric == metric).copied();
        criteria.extend(object.or(name, default, |field| {
            let range = field.object()?;
            range.allow_only(&["least", "most"])?;
            let min = range.or("least", 0.0, |field| field.real(0.0..=1e6))?;
            let max = range.or("most", None, |field| field.real(min..=1e6).map(Some))?;
            Ok((min > 0.0 || max.is_some()).then_some(Criterion { metric, least: min, most: max }))
        })?);
    }
    let is_enough = !criteria.is_empty() || defaults.is_empty();
    if is_enough { Ok(criteria) } else { Err(field.error("at least one is needed")) }
}

/// The kinds that the bounds have, with their names in a settings file.
fn kinds(bounds: &Bounds) -> &'static [(&'static str, Kind)] {
    use Kind::{Dash, Guard, Melee, Projectile, Trap};
    let all = &[
        ("melee", Melee),
        ("projectile", Projectile),
        ("dash", Dash),
        ("guard", Guard),
        ("trap", Trap),
    ];
    if bounds.extended.is_some() { all } else { &all[..2] }
}

fn read_bounds(field: &Field, mut bounds: Bounds) -> Result<Bounds, ParseError> {
    fn read<P: Part>(field: &Field, part: &P, bounds: &mut [[f32; 2]]) -> Result<(), ParseError> {
        let object = field.object()?;
        object.allow_only(&P::GENES.iter().map(|gene| gene.key).collect::<Vec<_>>())?;
        for (gene, ends) in P::GENES.iter().zip(bounds) {
            *ends = object.or(gene.key, *ends, |field| {
                let (given, limits) = (field.list(2..=2)?, part.limits(gene));
                let min = given[0].number(&limits, gene.whole)?;
                Ok([min, given[1].number(&(min..=*limits.end()), gene.whole)?])
            })?;
        }
        Ok(())
    }
    let object = field.object()?;
    // A file for all kinds also serves a search of strikes and shots.
    object.allow_only(&["body", "melee", "projectile", "dash", "guard", "trap", "modifiers"])?;
    object.or("body", (), |field| read(field, &Character::default(), &mut bounds.body))?;
    for &(key, kind) in kinds(&bounds) {
        let ability = Ability { kind, ..Ability::default() };
        object.or(key, (), |field| read(field, &ability, bounds.of_mut(kind)))?;
    }
    if let Some(extended) = &mut bounds.extended {
        object
            .or("modifiers", (), |field| read(field, &Modifiers::NONE, &mut extended.modifiers))?;
    }
    Ok(bounds)
}
