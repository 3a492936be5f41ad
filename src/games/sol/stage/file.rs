//! A stage's file and link, and the check that it can be played.

use std::ops::RangeInclusive;

use serde::Serialize;

use super::geometry::{Geometry, MAX_FOOTPRINT};
use super::layout::{Edge, Edges, Point, Shape, Stage};
use super::passages::{Obstacle, WALKING_ROOM, find_obstacle};
use crate::games::sol::rules::{HEIGHT, WIDTH};
use crate::math::Vec2;
use crate::reading::{Field, Json, ParseError, check_size, ensure};
use crate::share::{Link, LinkKind, saved_link};

const VERSION: u32 = 1;
pub const MAX_STAGE_BYTES: usize = 100_000;
/// Walls and pits together. Each is measured in every tick.
pub const MAX_SHAPES: usize = 12;
/// A thinner wall could be crossed within one tick.
pub const RADII: RangeInclusive<u32> = 32..=300;
/// How far a spawn point must be from every pit and wall, and from the other.
const SPAWN_ROOM: f32 = MAX_FOOTPRINT + 20.0;
const SPAWN_DISTANCE: f32 = 260.0;

/// Why a stage cannot be played, and the place that shows it.
#[derive(Debug)]
pub struct Problem {
    pub error: ParseError,
    pub place: Option<Point>,
}

impl Stage {
    /// Reads the text of a stage's file, or its link or that link's code. It fails for a stage
    /// that cannot be played.
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        if text.contains('{') {
            Self::from_file(text.as_bytes())
        } else {
            Ok(Self::from_link(text)?)
        }
    }

    /// The text of its file.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(&self.versioned()).expect("a stage is plain data") + "\n"
    }

    /// The code of its link. A playground opens it at `#/s/CODE`.
    pub fn link_code(&self) -> String {
        self.code()
    }

    /// The code of a stage that plays the same and has no name of its own, as a study holds it. The
    /// published stage needs none.
    pub(crate) fn anonymous_code(&self) -> Option<String> {
        let is_published = self.plays_like(&Self::published());
        (!is_published).then(|| Self { name: "Stage".into(), ..self.clone() }.code())
    }

    /// The stage with the format's version, as its file has it.
    pub(crate) fn versioned(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Versioned<'a> {
            version: u32,
            #[serde(flatten)]
            stage: &'a Stage,
        }
        Versioned { version: VERSION, stage: self }
    }

    /// Whether a file is meant as a stage's, be it valid or not.
    pub(crate) fn is_file(bytes: &[u8]) -> bool {
        let has_spawns =
            |json: Json| json.root().object().is_ok_and(|it| it.optional("spawns").is_some());
        bytes.len() <= MAX_STAGE_BYTES && Json::parse(bytes).is_ok_and(has_spawns)
    }

    /// Reads a stage's own file, or one that holds its link.
    pub(crate) fn from_file(bytes: &[u8]) -> Result<Self, ParseError> {
        let stage = Self::draft_from_file(bytes)?;
        stage.problem().map_or(Ok(stage), |problem| Err(problem.error))
    }

    /// Like [`from_file`](Self::from_file), but the stage need not be playable.
    pub(crate) fn draft_from_file(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_STAGE_BYTES, "a stage")?;
        match saved_link(bytes) {
            Some(link) => Ok(Self::from_link(&link)?),
            None => Self::draft_from_json(&Json::parse(bytes)?.root()),
        }
    }

    pub(super) fn draft_from_json(field: &Field) -> Result<Self, ParseError> {
        let object = field.object()?;
        object.check_version(VERSION)?;
        let is_character = object.optional("abilities").is_some();
        ensure!(!is_character, "", "this is a character, not a stage");
        object.allow_only(&["version", "name", "spawns", "edges", "walls", "pits"])?;
        let spawns = object.required("spawns")?.list(2..=2)?;
        let shapes = |key| {
            let read = |list: &Field| list.list(0..=MAX_SHAPES)?.iter().map(read_shape).collect();
            object.or(key, Vec::new(), read)
        };
        let stage = Self {
            name: object.required("name")?.name()?,
            spawns: [read_point(&spawns[0])?, read_point(&spawns[1])?],
            edges: object.or("edges", Self::published().edges, read_edges)?,
            walls: shapes("walls")?,
            pits: shapes("pits")?,
        };
        let count = stage.walls.len() + stage.pits.len();
        let max = MAX_SHAPES;
        ensure!(count <= max, "", "a stage has at most {max} walls and pits, but this has {count}");
        Ok(stage)
    }

    /// The first reason why it cannot be played, if there is one.
    pub(crate) fn problem(&self) -> Option<Problem> {
        // Nearly every replay has this one, and a server checks each.
        if *self == Self::published() {
            return None;
        }
        let problem = |field: &str, text: String, place| {
            Some(Problem { error: ParseError::new(field, text), place })
        };
        if let Err(error) = Self::draft_from_file(self.to_json().as_bytes()) {
            return Some(Problem { error, place: None });
        }
        let geometry = Geometry::new(self);
        for (seat, spawn) in self.spawns.into_iter().enumerate() {
            for (room, thing) in geometry.clearances(spawn.into()).into_iter().zip(["pit", "wall"])
            {
                let which = ["first", "second"][seat];
                let text = match room {
                    ..=0.0 => format!("the {which} spawn point is in a {thing}"),
                    ..SPAWN_ROOM => format!(
                        "the {which} spawn point is {} from a {thing}, and needs {SPAWN_ROOM}",
                        room.floor()
                    ),
                    _ => continue,
                };
                return problem(&format!("spawns[{seat}]"), text, Some(spawn));
            }
        }
        let [first, second] = self.spawns;
        if (Vec2::from(first) - second.into()).length() < SPAWN_DISTANCE {
            let text = format!("the spawn points must be at least {SPAWN_DISTANCE} apart");
            return problem("spawns", text, Some(second));
        }
        let (text, place) = match find_obstacle(self)? {
            Obstacle::NoWayBetween => {
                let width = 2.0 * WALKING_ROOM;
                (
                    format!(
                        "there is no way between the fighters; a passage must be over {width} wide"
                    ),
                    Some(second),
                )
            }
            Obstacle::NoPit => ("no pit can be reached, so nobody could lose".into(), None),
            Obstacle::Hideout(place @ Point { x, y }) => (
                format!(
                    "a small fighter could hide at {x}, {y}, where a big one cannot follow; widen or close the way there"
                ),
                Some(place),
            ),
        };
        problem("", text, place)
    }
}

impl Link for Stage {
    const KIND: LinkKind = LinkKind::STAGE;

    fn check(&self) -> Result<(), ParseError> {
        self.problem().map_or(Ok(()), |problem| Err(problem.error))
    }
}

fn read_point(field: &Field) -> Result<Point, ParseError> {
    let object = field.object()?;
    object.allow_only(&["x", "y"])?;
    let axis =
        |key, max: f32| Ok::<_, ParseError>(object.required(key)?.whole(0..=max as u32)? as i32);
    Ok(Point { x: axis("x", WIDTH)?, y: axis("y", HEIGHT)? })
}

fn read_shape(field: &Field) -> Result<Shape, ParseError> {
    let object = field.object()?;
    object.allow_only(&["from", "to", "radius"])?;
    let from = read_point(&object.required("from")?)?;
    let radius = object.required("radius")?.whole(RADII)? as i32;
    Ok(Shape { from, to: object.or("to", from, read_point)?, radius })
}

fn read_edges(field: &Field) -> Result<Edges, ParseError> {
    let (object, defaults) = (field.object()?, Stage::published().edges);
    object.allow_only(&["top", "bottom", "left", "right"])?;
    let edge = |key, default| {
        object.or(key, default, |field| field.one_of(&[("pit", Edge::Pit), ("wall", Edge::Wall)]))
    };
    Ok(Edges {
        top: edge("top", defaults.top)?,
        bottom: edge("bottom", defaults.bottom)?,
        left: edge("left", defaults.left)?,
        right: edge("right", defaults.right)?,
    })
}
