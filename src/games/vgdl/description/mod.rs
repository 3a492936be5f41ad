//! Parsing a game's description: its sprite types, level characters, rules and terminations.

mod hierarchy;
mod outline;
mod parameters;
mod rules;
mod sprites;
#[cfg(test)]
mod tests;
mod types;

pub use hierarchy::{MAX_RESOURCES, MAX_TYPES};
pub use rules::{Amount, Effect, GlobalEffect, Rule, Trigger};
pub use sprites::{Avatar, Class, Facing, SpriteType};
pub use types::{Type, Types};

use std::ops::Index;

use self::hierarchy::Hierarchy;
use self::outline::{Line, outline};
use self::parameters::{Parameters, keyword, unknown};
use self::rules::Reader;
use crate::reading::ParseError;

const SECTIONS: [&str; 4] = ["SpriteSet", "LevelMapping", "InteractionSet", "TerminationSet"];
const TERMINATIONS: &str = "SpriteCounter MultiSpriteCounter Timeout";
const GAME_KEYS: &str = "square_size obs key_handler";
const TERMINATION_KEYS: &str = "stype stype1 stype2 stype3 limit win";
const MAX_TERMINATIONS: usize = 20;
const MAX_SYMBOLS: usize = 200;
const MAX_STACKED: usize = 8;

/// A parsed VGDL game. A [`Type`] indexes it, to give that [`SpriteType`].
#[derive(Clone, Debug, PartialEq)]
pub struct Description {
    /// A cell's side in pixels, if the description gives one.
    pub cell_size: Option<i32>,
    /// The types that path finding avoids.
    pub obstacles: Types,
    /// Whether a key gives one action for each press.
    pub is_pulsed: bool,
    pub types: Vec<SpriteType>,
    /// The type that each of a sprite's resource slots counts.
    pub resources: Vec<Type>,
    pub symbols: Vec<Symbol>,
    pub rules: Vec<Rule>,
    pub terminations: Vec<Termination>,
    pub warnings: Vec<ParseError>,
}

/// A character of level files, and the sprites that it creates.
#[derive(Clone, Debug, PartialEq)]
pub struct Symbol {
    pub character: char,
    pub creates: Vec<Type>,
}

/// A condition that ends the game, in a win or a loss.
#[derive(Clone, Debug, PartialEq)]
pub struct Termination {
    pub condition: Condition,
    pub limit: i32,
    pub wins: bool,
}

/// What a termination compares with its limit: a count of sprites, a sum of counts, or the tick.
#[derive(Clone, Debug, PartialEq)]
pub enum Condition {
    AtMost(Types),
    SumIs(Vec<Types>),
    Time,
}

impl Termination {
    pub fn counted(&self) -> Types {
        match &self.condition {
            Condition::AtMost(types) => *types,
            Condition::SumIs(each) => each.iter().copied().collect(),
            Condition::Time => Types::NONE,
        }
    }
}

impl Index<Type> for Description {
    type Output = SpriteType;

    fn index(&self, ty: Type) -> &SpriteType {
        &self.types[usize::from(ty)]
    }
}

impl Description {
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        let root = outline(text)?;
        let words: Vec<&str> = root.text.split_whitespace().collect();
        if words[0] != "BasicGame" {
            return Err(root.error("a description starts with BasicGame"));
        }
        let mut warnings = Vec::new();
        let given = Parameters::read(root.number, &words[1..], GAME_KEYS, &mut warnings)?;
        let [sprites, mapping, interactions, terminations] = sections(&root)?;
        let hierarchy = Hierarchy::read(sprites, &mut warnings)?;
        let mut resources = Vec::new();
        let read = |leaf| SpriteType::read(leaf, &hierarchy, &mut resources);
        let types: Vec<SpriteType> = hierarchy.leaves.iter().map(read).collect::<Result<_, _>>()?;
        let symbols = symbols(mapping, &hierarchy)?;
        let slots = &mut resources;
        let rules = Reader { hierarchy: &hierarchy, types: &types, slots, warnings: &mut warnings }
            .read(interactions.flat_children()?)?;
        if let Some(extra) = terminations.children.get(MAX_TERMINATIONS) {
            return Err(extra.error(format!("a game has at most {MAX_TERMINATIONS} terminations")));
        }
        let terminations = (terminations.flat_children()?.iter())
            .map(|line| termination(line, &hierarchy, &mut warnings))
            .collect::<Result<_, _>>()?;
        let obstacles = given.get("obs").into_iter().flat_map(|obs| obs.value.split(','));
        let obstacles = obstacles.map(|name| hierarchy.named(root.number, name));
        Ok(Self {
            cell_size: Some(given.within("square_size", 0, 2..=800)?).filter(|&size| size > 0),
            obstacles: obstacles.collect::<Result<_, _>>()?,
            is_pulsed: given.get("key_handler").is_some_and(|handler| handler.value == "Pulse"),
            types,
            resources,
            symbols,
            rules,
            terminations,
            warnings,
        })
    }

    pub fn all(&self, test: impl Fn(&SpriteType) -> bool) -> Types {
        (0..self.types.len() as Type).filter(|&ty| test(&self[ty])).collect()
    }

    pub fn avatars(&self) -> Types {
        self.all(|each| each.avatar().is_some())
    }

    pub fn symbol(&self, character: char) -> Option<&Symbol> {
        self.symbols.iter().find(|symbol| symbol.character == character)
    }

    /// Types that have no part in play.
    pub fn scenery(&self) -> Types {
        let in_rules = self.rules.iter().map(|rule| rule.first.with(rule.second()));
        let counted = self.terminations.iter().map(Termination::counted);
        let targets = self.types.iter().map(SpriteType::targets);
        let in_play: Types = in_rules.chain(counted).chain(targets).collect();
        self.all(SpriteType::is_still).without(in_play)
    }
}

/// Finds the [`SECTIONS`], in that order. All but the first may be missing.
fn sections<'a, 'b>(root: &'b Line<'a>) -> Result<[&'b Line<'a>; 4], ParseError> {
    static MISSING: Line = Line { number: 0, text: "", children: Vec::new() };
    let mut found = [None; 4];
    for line in &root.children {
        let index = SECTIONS.iter().position(|&name| name == line.text).ok_or_else(|| {
            line.error(if line.text.contains(['>', '=']) {
                "bad indentation: it must be indented under its section".to_owned()
            } else {
                unknown("section", line.text, SECTIONS)
            })
        })?;
        if found[index].replace(line).is_some() {
            return Err(line.error(format!("there is a {} already", line.text)));
        }
        if let Some(nested) = line.children.iter().find(|each| SECTIONS.contains(&each.text)) {
            return Err(nested.error("bad indentation: a section must line up with the others"));
        }
    }
    found[0].ok_or_else(|| root.error("the game has no SpriteSet"))?;
    Ok(found.map(|section| section.unwrap_or(&MISSING)))
}

/// Reads the LevelMapping. The predefined `w` and `A` come last, unless it defines them itself.
fn symbols(section: &Line, hierarchy: &Hierarchy) -> Result<Vec<Symbol>, ParseError> {
    let mut symbols: Vec<Symbol> = Vec::new();
    for line in section.flat_children()? {
        let (characters, names) = line.halves("c > sprite sprite")?;
        let character = characters.join(" ").parse::<char>().ok().filter(|c| !c.is_control());
        let character =
            character.ok_or_else(|| line.error("one character must come before the >"))?;
        if names.len() > MAX_STACKED || symbols.len() == MAX_SYMBOLS {
            return Err(line.error(format!(
                "a game has at most {MAX_SYMBOLS} characters, of at most {MAX_STACKED} sprites each"
            )));
        }
        let creates = names.iter().map(|name| hierarchy.named(line.number, name).map(Types::first));
        symbols.retain(|symbol| symbol.character != character);
        symbols.push(Symbol { character, creates: creates.collect::<Result<_, _>>()? });
    }
    for (character, name) in [('w', "wall"), ('A', "avatar")] {
        if symbols.iter().all(|symbol| symbol.character != character) {
            let creates = vec![hierarchy.named(section.number, name)?.first()];
            symbols.push(Symbol { character, creates });
        }
    }
    Ok(symbols)
}

fn termination(
    line: &Line,
    hierarchy: &Hierarchy,
    warnings: &mut Vec<ParseError>,
) -> Result<Termination, ParseError> {
    let words: Vec<&str> = line.text.split_whitespace().collect();
    keyword("termination", words[0], TERMINATIONS).map_err(|problem| line.error(problem))?;
    let given = Parameters::read(line.number, &words[1..], TERMINATION_KEYS, warnings)?;
    let condition = match words[0] {
        "SpriteCounter" => Condition::AtMost(hierarchy.types(given.required("stype")?)?),
        "Timeout" => Condition::Time,
        _ => {
            let named = ["stype1", "stype2", "stype3"].into_iter().filter_map(|key| given.get(key));
            Condition::SumIs(named.map(|word| hierarchy.types(word)).collect::<Result<_, _>>()?)
        }
    };
    Ok(Termination { condition, limit: given.whole("limit", 0)?, wins: given.flag("win", false)? })
}
