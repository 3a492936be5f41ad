//! A character as content: its file format, its link and its identity.

use serde::Serialize;

use super::genes::{Part, values};
use super::{Ability, Character, Face, Kind, Look, Modifiers, designed};
use crate::game::{Content, stable_hash};
use crate::reading::{Field, Json, Object, ParseError, check_size, file_stem};
use crate::share::{Link, LinkKind};

pub const MAX_FILE_BYTES: usize = 1_000_000;
/// The newest version. A file may leave its version out, as the original program's do.
pub(super) const VERSION: u32 = 2;

impl Character {
    pub(crate) fn from_json(field: &Field) -> Result<Self, ParseError> {
        let object = field.object()?;
        object.check_version(VERSION)?;
        allow_genes_and::<Self>(&object, &["name", "abilities", "look", "version", "characterId"])?;
        let mut character = Self { name: object.required("name")?.name()?, ..Self::default() };
        character.look = object.or("look", Look::default(), read_look)?;
        read_genes(&object, &mut character)?;
        let abilities = object.required("abilities")?.list(3..=3)?;
        for (ability, field) in character.abilities.iter_mut().zip(abilities) {
            *ability = read_ability(&field.object()?)?;
        }
        Ok(character)
    }

    /// The oldest version of the format that can hold it.
    pub(crate) fn version(&self) -> u32 {
        if self.is_classic() && self.look == Look::default() { 1 } else { VERSION }
    }

    /// The character with the format's version, as its file has it.
    pub(crate) fn versioned(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Versioned<'a> {
            version: u32,
            #[serde(flatten)]
            character: &'a Character,
        }
        Versioned { version: self.version(), character: self }
    }

    /// Its name, in letters that are safe in any file system.
    pub(crate) fn file_stem(&self) -> String {
        file_stem(&self.name, "character")
    }
}

impl Link for Character {
    const KIND: LinkKind = LinkKind::CHARACTER;

    /// Checks a character that did not come from a file against the same limits.
    fn check(&self) -> Result<(), ParseError> {
        Self::from_file(self.to_file().as_bytes()).map(drop)
    }
}

impl Content for Character {
    fn game(&self) -> &'static str {
        "sol"
    }

    fn name(&self) -> &str {
        &self.name
    }

    fn identity(&self) -> u64 {
        let flags = |ability: &Ability| {
            [ability.kind == Kind::Projectile, ability.knockback_toward_point].map(f32::from)
        };
        let abilities =
            self.abilities.iter().flat_map(|ability| values(ability).chain(flags(ability)));
        let additions = self.abilities.iter().filter(|_| !self.is_classic()).flat_map(|ability| {
            let Ability { kind, modifiers, .. } = ability;
            let choices = [*kind as u8, modifiers.backward.into(), modifiers.reflects.into()];
            values(modifiers).chain(choices.map(f32::from))
        });
        stable_hash(values(self).chain(abilities).chain(additions).flat_map(f32::to_le_bytes))
    }

    fn anonymised(&self) -> Self {
        let mut character = self.clone();
        character.name_from_genes();
        Self { name: "Fighter".into(), look: Look::default(), ..character }
    }

    fn to_file(&self) -> String {
        serde_json::to_string_pretty(&self.versioned()).expect("a character is plain data") + "\n"
    }

    fn from_file(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_FILE_BYTES, "a character")?;
        Self::from_json(&Json::parse(bytes)?.root())
    }
}

/// Reads a link, a designed character's name, or a character as its own file has it.
pub fn read_character(field: &Field) -> Result<Character, ParseError> {
    const MIN_CODE_LENGTH: usize = 40;
    let Ok(text) = field.text().map(str::trim) else { return Character::from_json(field) };
    match designed().iter().find(|character| character.name.eq_ignore_ascii_case(text)) {
        Some(character) => Ok(character.clone()),
        None if text.len() < MIN_CODE_LENGTH => {
            Err(field.must_be("a share link, a character, or a designed character's name"))
        }
        None => Character::from_link(text).map_err(|error| field.error(error.to_string())),
    }
}

/// The shortest text that [`read_character`] reads as this character.
pub fn name_or_code(character: &Character) -> String {
    if designed().contains(character) { character.name.clone() } else { character.code() }
}

fn read_ability(object: &Object) -> Result<Ability, ParseError> {
    let others = ["name", "type", "knockbackTowardPoint", "modifiers", "abilityId"];
    allow_genes_and::<Ability>(object, &others)?;
    let mut ability = Ability {
        name: object.required("name")?.name()?,
        kind: read_kind(&object.required("type")?)?,
        knockback_toward_point: object.required("knockbackTowardPoint")?.boolean()?,
        ..Ability::default()
    };
    read_genes(object, &mut ability)?;
    let kind = ability.kind;
    ability.modifiers = object.or("modifiers", Modifiers::NONE, |it| read_modifiers(it, kind))?;
    Ok(ability)
}

fn read_kind(field: &Field) -> Result<Kind, ParseError> {
    let is_named = |name: &str| field.text().is_ok_and(|it| it.trim().eq_ignore_ascii_case(name));
    let found = Kind::NAMED.into_iter().find(|(name, _)| is_named(name));
    Ok(found.ok_or_else(|| field.must_be("MELEE, PROJECTILE, DASH, GUARD or TRAP"))?.1)
}

fn read_modifiers(field: &Field, kind: Kind) -> Result<Modifiers, ParseError> {
    let (object, mut modifiers) = (field.object()?, Modifiers::NONE);
    allow_genes_and::<Modifiers>(&object, &modifiers.flags().map(|(key, _)| key))?;
    let given = |key: &str| match object.optional(key) {
        Some(field) if !Modifiers::keys(kind).contains(&key) => {
            Err(field.error(format!("a {} has no such modifier", kind.noun())))
        }
        field => Ok(field),
    };
    for gene in Modifiers::GENES {
        if let Some(field) = given(gene.key)? {
            (gene.set)(&mut modifiers, field.number(&gene.limits, gene.whole)?);
        }
    }
    for (key, flag) in modifiers.flags() {
        *flag = given(key)?.map_or(Ok(false), |field| field.boolean())?;
    }
    Ok(modifiers)
}

fn read_look(field: &Field) -> Result<Look, ParseError> {
    let object = field.object()?;
    object.allow_only(&["hue", "gear", "face"])?;
    let hue = |key| object.or(key, None, |field| Ok(Some(field.whole(0..=359)? as u16)));
    let face = object.or("face", None, |field| field.one_of(&Face::NAMED).map(Some))?;
    Ok(Look { hue: hue("hue")?, gear: hue("gear")?, face })
}

fn allow_genes_and<P: Part>(object: &Object, others: &[&str]) -> Result<(), ParseError> {
    let genes = P::GENES.iter().map(|gene| gene.key);
    object.allow_only(&genes.chain(others.iter().copied()).collect::<Vec<_>>())
}

fn read_genes<P: Part>(object: &Object, part: &mut P) -> Result<(), ParseError> {
    for gene in P::GENES {
        (gene.set)(part, object.required(gene.key)?.number(&part.limits(gene), gene.whole)?);
    }
    Ok(())
}
