//! What can be put in a level's cells, and by which characters.

use crate::games::vgdl::description::{Description, Symbol, Trigger, Type, Types};
use crate::games::vgdl::layout::BLANK;
use crate::reading::{ParseError, bail};

/// The types that the generator can place, and the level character of each.
pub struct Palette {
    /// Each placeable type with its character, in type order.
    characters: Vec<(Type, char)>,
    pub empty: char,
    pub placeable: Types,
    /// The type that the avatar starts as.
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
        let Some(start) = symbols.iter().find(|symbol| types(symbol).meets(avatars)) else {
            bail!("", "no character in LevelMapping creates an avatar");
        };
        let avatar = types(start).among(avatars).first();
        let mut characters = vec![(avatar, start.character)];
        for symbol in symbols.iter().filter(|symbol| !types(symbol).meets(avatars)) {
            let stands_for = types(symbol).without(scenery).last();
            let is_new = |ty: &Type| characters.iter().all(|(taken, _)| taken != ty);
            characters.extend(stands_for.filter(is_new).map(|ty| (ty, symbol.character)));
        }
        characters.sort_unstable();
        let placeable: Types = characters.iter().map(|&(ty, _)| ty).collect();
        let wall = placeable.iter().find(|&ty| game[ty].name == "wall");
        let has_edge_rule =
            game.rules.iter().any(|rule| rule.trigger == Trigger::Edge && rule.first.has(avatar));
        let bare = symbols.iter().find(|symbol| types(symbol).without(scenery).is_empty());
        Ok(Self {
            characters,
            empty: bare.map_or(BLANK, |symbol| symbol.character),
            placeable,
            avatar,
            wall,
            has_border: wall.is_some() && !has_edge_rule,
        })
    }

    pub fn character(&self, ty: Type) -> Option<char> {
        self.characters.iter().find(|&&(own, _)| own == ty).map(|&(_, character)| character)
    }

    /// Siblings of one class are subtypes of one object, and are counted together.
    pub fn groups(&self, game: &Description) -> Vec<Types> {
        let others = self.placeable.without(Types::of(self.avatar));
        // The wall and types without a parent have no siblings.
        let family_key = |ty: Type| {
            let parent = game[ty].parent.as_ref().filter(|_| Some(ty) != self.wall)?;
            Some((parent, &game[ty].class_name))
        };
        let group_of = |ty: Type| match family_key(ty) {
            None => Types::of(ty),
            key => others.iter().filter(|&other| family_key(other) == key).collect(),
        };
        others.iter().filter(|&ty| group_of(ty).first() == ty).map(group_of).collect()
    }
}
