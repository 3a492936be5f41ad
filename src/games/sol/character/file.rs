//! A character as content: its file format, its link and its identity.

use serde::Serialize;

use super::genes::{Part, values};
use super::{Ability, Character, Kind, designed};
use crate::game::{Content, stable_hash};
use crate::reading::{Field, Json, Object, ParseError, check_size, file_stem};
use crate::share::{Link, LinkKind};

pub const MAX_FILE_BYTES: usize = 1_000_000;
/// A file without a version, as the original program wrote them, reads as version 1.
pub(super) const VERSION: u32 = 1;

impl Character {
    pub(crate) fn from_json(field: &Field) -> Result<Self, ParseError> {
        let object = field.object()?;
        object.check_version(VERSION)?;
        allow_genes_and::<Self>(&object, &["name", "abilities", "version", "characterId"])?;
        let mut character = Self { name: object.required("name")?.name()?, ..Self::default() };
        read_genes(&object, &mut character)?;
        let abilities = object.required("abilities")?.list(3..=3)?;
        for (ability, field) in character.abilities.iter_mut().zip(abilities) {
            *ability = read_ability(&field.object()?)?;
        }
        Ok(character)
    }

    /// The character with the format's version, as its file has it.
    pub(crate) fn versioned(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Versioned<'a> {
            version: u32,
            #[serde(flatten)]
            character: &'a Character,
        }
        Versioned { version: VERSION, character: self }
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
        stable_hash(values(self).chain(abilities).flat_map(f32::to_le_bytes))
    }

    fn anonymised(&self) -> Self {
        let mut character = self.clone();
        character.name_from_genes();
        Self { name: "Fighter".into(), ..character }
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
    allow_genes_and::<Ability>(object, &["name", "type", "knockbackTowardPoint", "abilityId"])?;
    let mut ability = Ability {
        name: object.required("name")?.name()?,
        kind: read_kind(&object.required("type")?)?,
        knockback_toward_point: object.required("knockbackTowardPoint")?.boolean()?,
        ..Ability::default()
    };
    read_genes(object, &mut ability)?;
    Ok(ability)
}

fn read_kind(field: &Field) -> Result<Kind, ParseError> {
    match field.text().map(|text| text.trim().to_ascii_uppercase()).as_deref() {
        Ok("MELEE") => Ok(Kind::Melee),
        Ok("PROJECTILE") => Ok(Kind::Projectile),
        _ => Err(field.must_be("MELEE or PROJECTILE")),
    }
}

fn allow_genes_and<P: Part>(object: &Object, others: &[&str]) -> Result<(), ParseError> {
    let genes = P::GENES.iter().map(|gene| gene.key);
    object.allow_only(&genes.chain(others.iter().copied()).collect::<Vec<_>>())
}

fn read_genes<P: Part>(object: &Object, part: &mut P) -> Result<(), ParseError> {
    for gene in P::GENES {
        (gene.set)(part, object.required(gene.key)?.number(&gene.limits, gene.whole)?);
    }
    Ok(())
}
