//! The SpriteSet's tree of names, before its types are given their meaning.

use super::outline::Line;
use super::parameters::{Parameter, Parameters, unknown};
use super::sprites::{CLASSES, KEYS};
use super::{Type, Types};
use crate::games::vgdl::text::at_line;
use crate::reading::{ParseError, excerpt};

pub const MAX_TYPES: usize = 64;
const MAX_NAMES: usize = 200;
const MAX_NAME_CHARS: usize = 32;
pub const MAX_RESOURCES: usize = 8;

/// A type that can have sprites.
pub struct Leaf<'a> {
    pub line: usize,
    pub name: &'a str,
    pub parent: Option<&'a str>,
    pub class: &'a str,
    pub parameters: Parameters<'a>,
}

#[derive(Default)]
pub struct Family<'a> {
    /// In type order.
    pub leaves: Vec<Leaf<'a>>,
    names: Vec<Name<'a>>,
}

struct Name<'a> {
    text: &'a str,
    line: usize,
    types: Types,
}

/// What a line hands down to those under it.
#[derive(Default)]
struct Heritage<'a> {
    parent: Option<&'a str>,
    class: Option<&'a str>,
    parameters: Parameters<'a>,
}

impl<'a> Family<'a> {
    pub fn read(section: &Line<'a>, warnings: &mut Vec<ParseError>) -> Result<Self, ParseError> {
        let mut family = Self::default();
        let implied = |name, class| {
            let (line, parameters) = (section.number, Parameters::default());
            (!defines(section, name)).then_some(Leaf {
                line,
                name,
                parent: None,
                class,
                parameters,
            })
        };
        implied("wall", "Immovable").map(|leaf| family.add_leaf(leaf)).transpose()?;
        for line in &section.children {
            family.add(line, &Heritage::default(), warnings)?;
        }
        implied("avatar", "MovingAvatar").map(|leaf| family.add_leaf(leaf)).transpose()?;
        Ok(family)
    }

    fn add(
        &mut self,
        line: &Line<'a>,
        heritage: &Heritage<'a>,
        warnings: &mut Vec<ParseError>,
    ) -> Result<Types, ParseError> {
        let (names, words) = line.halves("name > Class key=value")?;
        let is_plain = |c: char| c.is_alphanumeric() || c == '_' || c == '-';
        let name = match names[..] {
            [name] if name.chars().all(is_plain) && name.chars().count() <= MAX_NAME_CHARS => name,
            _ => {
                return Err(line.error(format!(
                    "\"{}\" cannot name a sprite: use up to {MAX_NAME_CHARS} letters, digits, _ and -",
                    excerpt(&names.join(" "))
                )));
            }
        };
        let own_class = words.first().copied().filter(|word| !word.contains('='));
        if let Some(class) = own_class.filter(|class| !CLASSES.contains(class)) {
            return Err(line.error(unknown("class", class, CLASSES)));
        }
        let words = &words[usize::from(own_class.is_some())..];
        let parameters =
            Parameters::read(line.number, words, KEYS, warnings)?.under(&heritage.parameters);
        if line.children.is_empty() {
            // GVGAI lets the nearest ancestor's class win over a leaf's own.
            let class = heritage.class.or(own_class);
            let class = class.ok_or_else(|| line.error(format!("{name} needs a class")))?;
            let parent = heritage.parent;
            return self.add_leaf(Leaf { line: line.number, name, parent, class, parameters });
        }
        let heritage =
            Heritage { parent: Some(name), class: own_class.or(heritage.class), parameters };
        let mut types = Types::NONE;
        for child in &line.children {
            types = types.with(self.add(child, &heritage, warnings)?);
        }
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

    /// The type and its descendants.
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

    /// Resources, and types that a line uses as one, each have a slot in every sprite.
    pub fn slot(
        &self,
        held: Type,
        line: usize,
        slots: &mut Vec<Type>,
    ) -> Result<usize, ParseError> {
        if !slots.contains(&held) {
            slots.push(held);
        }
        let slot = slots.iter().take(MAX_RESOURCES).position(|&each| each == held);
        slot.ok_or_else(|| at_line(line, format!("a game has at most {MAX_RESOURCES} resources")))
    }
}

fn defines(line: &Line, name: &str) -> bool {
    line.children.iter().any(|child| {
        child.text.split('>').next().is_some_and(|own| own.trim() == name) || defines(child, name)
    })
}
