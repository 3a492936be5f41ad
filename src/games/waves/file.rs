//! A mission as content: its link, its identity, and its file, which is JSON that a designer's own
//! game can read as it is.

use serde_json::json;

use super::{
    Curve, Design, ENEMIES, Formula, MAX_IN_GROUP, MAX_WAVES, Measures, Method, Mission, POINTS,
    Sum, TYPES, Wave, check_count,
};
use crate::game::{Content, stable_hash};
use crate::reading::{Field, Json, ParseError, check_size, decode, ensure};
use crate::share::{Link, LinkKind};

const VERSION: u32 = 1;
pub const MAX_FILE_BYTES: usize = 1_000_000;
const METHODS: [(&str, Method); 4] = [
    ("grouped", Method::Grouped),
    ("published", Method::Published),
    ("nsga2", Method::Nsga2),
    ("played", Method::Played),
];

impl Mission {
    pub fn from_json(field: &Field) -> Result<Self, ParseError> {
        let object = field.object()?;
        object.check_version(VERSION)?;
        let waves = object.required("waves")?.list(1..=MAX_WAVES)?;
        object.allow_only(&["version", "name", "waves", "design", "enemies"])?;
        let plain = Self::plain(waves.iter().map(read_wave).collect::<Result<_, _>>()?);
        Ok(Self {
            name: object.or("name", plain.name, Field::name)?,
            design: object.or("design", None, |field| read_design(field, waves.len()).map(Some))?,
            waves: plain.waves,
        })
    }
}

impl Link for Mission {
    const KIND: LinkKind = LinkKind::MISSION;

    /// Applies a file's limits to a mission from a link or from the page.
    fn check(&self) -> Result<(), ParseError> {
        check_count(self.waves.len())?;
        let fits = self.waves.iter().flat_map(Wave::genes).all(|&count| count <= MAX_IN_GROUP);
        ensure!(fits, "waves", "a group has at most {MAX_IN_GROUP} enemies");
        let head = json!({ "name": self.name, "design": self.design }).to_string();
        let head = Json::parse(head.as_bytes())?;
        let object = head.root().object()?;
        object.required("name")?.name()?;
        object.or("design", (), |field| read_design(field, self.waves.len()).map(drop))
    }
}

impl Content for Mission {
    fn game(&self) -> &'static str {
        "waves"
    }

    fn name(&self) -> &str {
        &self.name
    }

    fn identity(&self) -> u64 {
        stable_hash(self.waves.iter().flat_map(Wave::genes).copied())
    }

    fn anonymised(&self) -> Self {
        Self::plain(self.waves.clone())
    }

    fn to_file(&self) -> String {
        let formula = self.design().formula();
        let wave = |wave: &Wave| {
            let spawn = |(at, kind, count)| json!({ "point": at, "type": kind, "count": count });
            let spawns: Vec<_> = wave.groups().map(spawn).collect();
            let Measures { difficulty, intensity } = formula.of(&wave.totals());
            json!({ "spawns": spawns, "difficulty": difficulty, "intensity": intensity, "penalty": wave.penalty() })
        };
        let waves: Vec<_> = self.waves.iter().map(wave).collect();
        let file = json!({ "version": VERSION, "name": self.name, "waves": waves, "design": self.design, "enemies": ENEMIES });
        format!("{file:#}\n")
    }

    /// Reads JSON or CSV.
    fn from_file(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_FILE_BYTES, "a mission")?;
        let is_json =
            |text: &str| text.trim_start().starts_with('{') || text.contains("\"waves\":");
        if decode(bytes).is_ok_and(|text| is_json(&text)) {
            Self::from_json(&Json::parse(bytes)?.root())
        } else {
            Self::from_csv(bytes)
        }
    }
}

fn read_wave(field: &Field) -> Result<Wave, ParseError> {
    let object = field.object()?;
    object.allow_only(&["spawns", "difficulty", "intensity", "penalty"])?;
    let mut groups = Vec::new();
    for field in object.required("spawns")?.list(0..=POINTS * TYPES)? {
        let spawn = field.object()?;
        spawn.allow_only(&["point", "type", "count"])?;
        let point = spawn.required("point")?.whole(1..=POINTS as u32)? as usize;
        let kind = spawn.required("type")?.whole(1..=TYPES as u32)? as usize;
        if groups.iter().any(|&(at, of, _)| (at, of) == (point, kind)) {
            return Err(field.error(format!("type {kind} at point {point} is given twice")));
        }
        groups.push((point, kind, spawn.required("count")?.whole(0..=MAX_IN_GROUP.into())? as u8));
    }
    Ok(Wave::of(&groups))
}

fn read_design(field: &Field, waves: usize) -> Result<Design, ParseError> {
    let object = field.object()?;
    object.allow_only(&[
        "difficulty",
        "intensity",
        "weight",
        "constrained",
        "algorithm",
        "seed",
        "formula",
        "pinned",
    ])?;
    let read_seed = |field: &Field| {
        let digits = field.text().ok().and_then(|text| text.trim().parse().ok());
        let seed = digits.or_else(|| field.whole(0..=1 << 24).ok().map(u64::from));
        seed.ok_or_else(|| field.must_be("digits in quotes"))
    };
    let read_number = |field: &Field| Ok(field.whole(1..=waves as u32)? as usize);
    let read_pinned = |field: &Field| field.list(0..=waves)?.iter().map(read_number).collect();
    Ok(Design {
        difficulty: read_curve(&object.required("difficulty")?)?,
        intensity: read_curve(&object.required("intensity")?)?,
        weight: object.required("weight")?.real(0.0..=1.0)?,
        constrained: object.or("constrained", true, Field::boolean)?,
        algorithm: object.or("algorithm", Method::default(), |field| field.one_of(&METHODS))?,
        seed: object.or("seed", 1, read_seed)?,
        formula: object.or("formula", None, |field| read_formula(field).map(Some))?,
        pinned: object.or("pinned", Vec::new(), read_pinned)?,
    })
}

fn read_curve(field: &Field) -> Result<Curve, ParseError> {
    let mut min = 0.0;
    let point = |field: &Field| {
        let pair = field.list(2..=2)?;
        min = pair[0].real(min..=1.0)?;
        Ok([min, pair[1].real(0.0..=1.0)?])
    };
    field.list(1..=MAX_WAVES)?.iter().map(point).collect::<Result<_, _>>().map(Curve)
}

fn read_formula(field: &Field) -> Result<Formula, ParseError> {
    let object = field.object()?;
    object.allow_only(&["difficulty", "intensity"])?;
    let sum = |key| -> Result<Sum, ParseError> {
        let sum = object.required(key)?.object()?;
        sum.allow_only(&["base", "each"])?;
        let mut each = [0.0; TYPES];
        for (weight, field) in each.iter_mut().zip(sum.required("each")?.list(TYPES..=TYPES)?) {
            *weight = field.real(0.0..=Sum::LIMIT)?;
        }
        Ok(Sum { base: sum.required("base")?.real(-Sum::LIMIT..=Sum::LIMIT)?, each })
    };
    Ok(Formula { difficulty: sum("difficulty")?, intensity: sum("intensity")? })
}
