//! The SpriteSet as a tree of names, in which children inherit their class and parameters.

use super::outline::Line;
use super::parameters::{Parameter, Parameters, keyword, unknown};
use super::{Type, Types};
use crate::games::vgdl::text::at_line;
use crate::reading::{ParseError, excerpt};

pub const MAX_TYPES: usize = 64;
const MAX_NAMES: usize = 200;
const MAX_NAME_CHARS: usize = 32;
pub const MAX_RESOURCES: usize = 8;
const CLASSES: &str = "MovingAvatar FlakAvatar OrientedAvatar ShootAvatar Immovable Door Portal \
    Passive Resource Missile RandomMissile Flicker OrientedFlicker Spreader SpawnPoint Bomber \
    RandomNPC Chaser Fleeing RandomPathAltChaser";
const KEYS: &str = "speed cooldown orientation healthPoints limitHealthPoints singleton stype \
    stype1 stype2 ammo minAmmo ammoCost rotateInPlace value limit spreadprob prob total cons \
    maxDistance epsilon img color shrinkfactor invisible hidden autotiling randomtiling frameRate \
    portal";

/// A name without children. Only leaves are sprite types; other names stand for sets of them.
#[derive(Default)]
pub struct Leaf<'a> {
    pub line: usize,
    pub name: &'a str,
    pub parent: Option<&'a str>,
    pub class: &'a str,
    pub parameters: Parameters<'a>,
}

/// All the names of a SpriteSet.
#[derive(Default)]
pub struct Hierarchy<'a> {
    /// The sprite types, in type order.
    pub leaves: Vec<Leaf<'a>>,
    names: Vec<Name<'a>>,
}

struct Name<'a> {
    text: &'a str,
    line: usize,
    types: Types,
}

/// What a line passes on to the lines under it.
#[derive(Default)]
struct Inherited<'a> {
    parent: Option<&'a str>,
    class: Option<&'a str>,
    parameters: Parameters<'a>,
}

impl<'a> Hierarchy<'a> {
    pub fn read(section: &Line<'a>, warnings: &mut Vec<ParseError>) -> Result<Self, ParseError> {
        let mut hierarchy = Self::default();
        let implied = |name, class| Leaf { line: section.number, name, class, ..Leaf::default() };
        if !defines(section, "wall") {
            hierarchy.add_leaf(implied("wall", "Immovable"))?;
        }
        for line in &section.children {
            hierarchy.add(line, &Inherited::default(), warnings)?;
        }
        if !defines(section, "avatar") {
            hierarchy.add_leaf(implied("avatar", "MovingAvatar"))?;
        }
        Ok(hierarchy)
    }

    fn add(
        &mut self,
        line: &Line<'a>,
        inherited: &Inherited<'a>,
        warnings: &mut Vec<ParseError>,
    ) -> Result<Types, ParseError> {
        let (names, words) = line.halves("name > Class key=value")?;
        let is_plain = |c: char| c.is_alphanumeric() || c == '_' || c == '-';
        let name = names.first().copied().unwrap_or_default();
        if names.len() != 1 || !name.chars().all(is_plain) || name.chars().count() > MAX_NAME_CHARS
        {
            let name = excerpt(&names.join(" "));
            let advice = format!("use up to {MAX_NAME_CHARS} letters, digits, _ and -");
            return Err(line.error(format!("\"{name}\" cannot name a sprite: {advice}")));
        }
        let own_class = words.first().copied().filter(|word| !word.contains('='));
        if let Some(class) = own_class {
            keyword("class", class, CLASSES).map_err(|problem| line.error(problem))?;
        }
        let words = &words[usize::from(own_class.is_some())..];
        let parameters =
            Parameters::read(line.number, words, KEYS, warnings)?.under(&inherited.parameters);
        if line.children.is_empty() {
            // GVGAI lets the nearest ancestor's class win over a leaf's own.
            let class = inherited.class.or(own_class);
            let class = class.ok_or_else(|| line.error(format!("{name} needs a class")))?;
            let parent = inherited.parent;
            return self.add_leaf(Leaf { line: line.number, name, parent, class, parameters });
        }
        let inherited =
            Inherited { parent: Some(name), class: own_class.or(inherited.class), parameters };
        let children = line.children.iter().map(|child| self.add(child, &inherited, warnings));
        let types = children.collect::<Result<_, _>>()?;
        self.name(line.number, name, types)
    }

    fn add_leaf(&mut self, leaf: Leaf<'a>) -> Result<Types, ParseError> {
        if self.leaves.len() == MAX_TYPES {
            return Err(at_line(leaf.line, format!("a game has at most {MAX_TYPES} sprite types")));
        }
        let types = self.name(leaf.line, leaf.name, Types::of(self.leaves.len() as Type))?;
        self.leaves.push(leaf);
        Ok(types)
    }

    fn name(&mut self, line: usize, name: &'a str, types: Types) -> Result<Types, ParseError> {
        if self.names.iter().any(|other| other.text == name) {
            return Err(at_line(line, format!("{name} is defined twice")));
        }
        if self.names.len() == MAX_NAMES {
            return Err(at_line(line, format!("a game has at most {MAX_NAMES} sprite names")));
        }
        self.names.push(Name { text: name, line, types });
        Ok(types)
    }

    /// The types that a name stands for: itself if it is a leaf, or else the leaves under it.
    pub fn named(&self, line: usize, name: &str) -> Result<Types, ParseError> {
        let found = self.names.iter().find(|other| other.text == name);
        found.map(|found| found.types).ok_or_else(|| {
            at_line(line, unknown("sprite", name, self.names.iter().map(|each| each.text)))
        })
    }

    pub fn defined_at(&self, line: usize) -> Types {
        self.names.iter().find(|name| name.line == line).map_or(Types::NONE, |name| name.types)
    }

    pub fn types(&self, given: Parameter) -> Result<Types, ParseError> {
        self.named(given.line, given.value)
    }

    /// Where one type is needed, a name with subtypes means its first.
    pub fn leaf(&self, given: Parameter) -> Result<Type, ParseError> {
        self.types(given).map(Types::first)
    }
}

/// Each sprite has a slot for each type that is used as a resource. This finds or adds `ty`'s slot.
pub fn resource_slot(ty: Type, line: usize, slots: &mut Vec<Type>) -> Result<usize, ParseError> {
    if !slots.contains(&ty) {
        slots.push(ty);
    }
    let slot = slots.iter().take(MAX_RESOURCES).position(|&each| each == ty);
    slot.ok_or_else(|| at_line(line, format!("a game has at most {MAX_RESOURCES} resources")))
}

fn defines(line: &Line, name: &str) -> bool {
    line.children.iter().any(|child| {
        child.text.split('>').next().is_some_and(|own| own.trim() == name) || defines(child, name)
    })
}
