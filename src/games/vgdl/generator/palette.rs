//! What can be put in a level's cells, and by which characters.

use crate::games::vgdl::description::{Description, Symbol, Trigger, Type, Types};
use crate::games::vgdl::layout::BLANK;
use crate::reading::ParseError;

pub struct Palette {
    /// In type order.
    characters: Vec<(Type, char)>,
    pub empty: char,
    pub placeable: Types,
    /// The subtype that it starts as.
    pub avatar: Type,
    pub wall: Option<Type>,
    pub has_border: bool,
}

impl Palette {
    pub fn of(game: &Description) -> Result<Self, ParseError> {
        let (scenery, avatars) = (game.scenery(), game.avatars());
        let types = |symbol: &Symbol| symbol.creates.iter().copied().collect::<Types>();
        let mut symbols: Vec<&Symbol> = game.symbols.iter().collect();
        symbols.sort_by_key(|symbol| (symbol.character != 'A', symbol.creates.len()));
        let start = symbols.iter().find(|symbol| types(symbol).meets(avatars));
        let start = start
            .ok_or_else(|| ParseError::new("", "no character in LevelMapping creates an avatar"))?;
        let avatar = types(start).among(avatars).first();
        let mut characters = vec![(avatar, start.character)];
        for symbol in symbols.iter().filter(|symbol| !types(symbol).meets(avatars)) {
            let stands_for = types(symbol).without(scenery).last();
            let is_new = |of: &Type| characters.iter().all(|(taken, _)| taken != of);
            characters.extend(stands_for.filter(is_new).map(|of| (of, symbol.character)));
        }
        characters.sort_unstable();
        let placeable: Types = characters.iter().map(|&(of, _)| of).collect();
        let wall = placeable.iter().find(|&of| game.of(of).name == "wall");
        let minds_the_edge =
            game.rules.iter().any(|rule| rule.trigger == Trigger::Edge && rule.first.has(avatar));
        let bare = symbols.iter().find(|symbol| types(symbol).without(scenery).is_empty());
        Ok(Self {
            characters,
            empty: bare.map_or(BLANK, |symbol| symbol.character),
            placeable,
            avatar,
            wall,
            has_border: wall.is_some() && !minds_the_edge,
        })
    }

    pub fn character(&self, of: Type) -> Option<char> {
        self.characters.iter().find(|&&(own, _)| own == of).map(|&(_, character)| character)
    }

    /// Siblings of one class are subtypes of one object, and are counted together.
    pub fn groups(&self, game: &Description) -> Vec<Types> {
        let others = self.placeable.without(Types::of(self.avatar));
        let group_of = |one: Type| {
            let own = game.of(one);
            let is_sibling = |&other: &Type| {
                let same = (&game.of(other).parent, &game.of(other).class_name)
                    == (&own.parent, &own.class_name);
                other == one
                    || own.parent.is_some()
                        && same
                        && ![Some(one), Some(other)].contains(&self.wall)
            };
            others.iter().filter(is_sibling).collect::<Types>()
        };
        others
            .iter()
            .filter_map(|one| Some(group_of(one)).filter(|group| group.first() == one))
            .collect()
    }
}
