//! The character file format.

use serde::Serialize;

use super::genes::Part;
use super::{Ability, Character, Kind};
use crate::reading::{Fault, Field, Json, Object};

pub const MAX_FILE_BYTES: usize = 1_000_000;
pub const MAX_NAME_CHARS: usize = 64;
/// A file without a version, as the original program wrote them, reads as version 1.
pub(super) const VERSION: u32 = 1;

impl Character {
    pub fn from_file(bytes: &[u8]) -> Result<Self, Fault> {
        if bytes.len() > MAX_FILE_BYTES {
            return Err(Fault::new("", "the file is over the limit of 1 MB for a character"));
        }
        Self::from_json(&Json::parse(bytes)?.root())
    }

    pub fn from_json(field: &Field) -> Result<Self, Fault> {
        let object = field.object()?;
        object.check_version(VERSION)?;
        allow_genes_and::<Self>(&object, &["name", "abilities", "version", "characterId"])?;
        let mut character = Self { name: read_name(&object)?, ..Self::default() };
        read_genes(&object, &mut character)?;
        let abilities = object.required("abilities")?.list(3..=3)?;
        for (ability, field) in character.abilities.iter_mut().zip(abilities) {
            *ability = read_ability(&field.object()?)?;
        }
        Ok(character)
    }

    /// Holds a character that came by another way to a file's limits.
    pub fn check(&self) -> Result<(), Fault> {
        Self::from_file(self.to_file().as_bytes()).map(drop)
    }

    /// What a file holds, to serialise.
    pub fn versioned(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Versioned<'a> {
            version: u32,
            #[serde(flatten)]
            character: &'a Character,
        }
        Versioned { version: VERSION, character: self }
    }

    pub fn to_file(&self) -> String {
        serde_json::to_string_pretty(&self.versioned()).expect("a character is plain data") + "\n"
    }

    /// Its name, in letters that are safe in any file system.
    pub fn file_stem(&self) -> String {
        let words = self.name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let stem = words.collect::<Vec<_>>().join("-").to_lowercase();
        if stem.is_empty() { "character".to_owned() } else { stem }
    }
}

fn read_ability(object: &Object) -> Result<Ability, Fault> {
    allow_genes_and::<Ability>(object, &["name", "type", "knockbackTowardPoint", "abilityId"])?;
    let mut ability = Ability {
        name: read_name(object)?,
        kind: read_kind(&object.required("type")?)?,
        knockback_toward_point: object.required("knockbackTowardPoint")?.boolean()?,
        ..Ability::default()
    };
    read_genes(object, &mut ability)?;
    Ok(ability)
}

fn read_kind(field: &Field) -> Result<Kind, Fault> {
    match field.text().map(|text| text.trim().to_ascii_uppercase()).as_deref() {
        Ok("MELEE") => Ok(Kind::Melee),
        Ok("PROJECTILE") => Ok(Kind::Projectile),
        _ => Err(field.must_be("MELEE or PROJECTILE")),
    }
}

fn read_name(object: &Object) -> Result<String, Fault> {
    let field = object.required("name")?;
    let name = field.text()?.trim();
    if !(1..=MAX_NAME_CHARS).contains(&name.chars().count()) || name.contains(char::is_control) {
        return Err(field.must_be(format_args!("one line of 1 to {MAX_NAME_CHARS} characters")));
    }
    Ok(name.to_owned())
}

fn allow_genes_and<P: Part>(object: &Object, others: &[&str]) -> Result<(), Fault> {
    let genes = P::GENES.iter().map(|gene| gene.key);
    object.allow_only(&genes.chain(others.iter().copied()).collect::<Vec<_>>())
}

fn read_genes<P: Part>(object: &Object, part: &mut P) -> Result<(), Fault> {
    for gene in P::GENES {
        (gene.set)(part, object.required(gene.key)?.number(&gene.limits, gene.whole)?);
    }
    Ok(())
}
