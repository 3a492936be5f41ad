//! How serde sees a character. One that uses nothing of version 2 has the JSON and the bytes of
//! version 1, so all that holds characters keeps its format too.

use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::genes::Part;
use super::{Ability, Character, Kind, Look, Modifiers};

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// In a link, this stands where version 1 has the kind. The first ability's also has the look.
#[derive(Serialize, Deserialize)]
enum Tag {
    Melee,
    Projectile,
    Extended(Kind, Modifiers, Look),
    // These leave out what is unused, which keeps a link short. Their fields are `Modifiers::keys`.
    Shot(i32, i32, i32, i32),
    Dash(bool),
    Guard(i32, bool),
    Trap(i32, i32, i32, i32, i32),
}

impl Tag {
    /// The shortest that loses nothing.
    fn of(kind: Kind, modifiers: Modifiers, look: Look) -> Self {
        let Modifiers { count, spread, curve, .. } = modifiers;
        let short = match kind {
            Kind::Melee => Self::Melee,
            Kind::Projectile if is_default(&modifiers) => Self::Projectile,
            Kind::Projectile => Self::Shot(count, spread, curve, modifiers.bounces),
            Kind::Dash => Self::Dash(modifiers.backward),
            Kind::Guard => Self::Guard(modifiers.parry_time, modifiers.reflects),
            Kind::Trap => Self::Trap(count, spread, curve, modifiers.arm_time, modifiers.hold_time),
        };
        let is_whole = short.parts() == (kind, modifiers, look);
        if is_whole { short } else { Self::Extended(kind, modifiers, look) }
    }

    fn parts(&self) -> (Kind, Modifiers, Look) {
        let none = Modifiers::NONE;
        let (kind, modifiers) = match *self {
            Self::Extended(kind, modifiers, look) => return (kind, modifiers, look),
            Self::Melee => (Kind::Melee, none),
            Self::Projectile => (Kind::Projectile, none),
            Self::Shot(count, spread, curve, bounces) => {
                (Kind::Projectile, Modifiers { count, spread, curve, bounces, ..none })
            }
            Self::Dash(backward) => (Kind::Dash, Modifiers { backward, ..none }),
            Self::Guard(parry_time, reflects) => {
                (Kind::Guard, Modifiers { parry_time, reflects, ..none })
            }
            Self::Trap(count, spread, curve, arm_time, hold_time) => {
                (Kind::Trap, Modifiers { count, spread, curve, arm_time, hold_time, ..none })
            }
        };
        (kind, modifiers, Look::default())
    }
}

/// In JSON, an ability lists only the modifiers that its kind has.
#[derive(PartialEq)]
struct JsonModifiers {
    kind: Kind,
    modifiers: Modifiers,
}

impl Serialize for JsonModifiers {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (keys, mut modifiers, mut none) =
            (Modifiers::keys(self.kind), self.modifiers, Modifiers::NONE);
        let mut fields = serializer.serialize_struct("Modifiers", keys.len())?;
        // One that does not belong is written too, so that a check of the file finds it.
        for gene in Modifiers::GENES {
            let value = (gene.get)(&modifiers);
            if keys.contains(&gene.key) || value != (gene.get)(&none) {
                fields.serialize_field(gene.key, &(value as i32))?;
            }
        }
        for ((key, value), (_, default)) in modifiers.flags().into_iter().zip(none.flags()) {
            if keys.contains(&key) || value != default {
                fields.serialize_field(key, value)?;
            }
        }
        fields.end()
    }
}

macro_rules! ability_fields {
    ($($field:ident: $type:ty),*) => {
        #[derive(Serialize, Deserialize)]
        #[serde(rename = "Ability", rename_all = "camelCase")]
        struct AbilityFields<K, M: Default + PartialEq> {
            name: String,
            #[serde(rename = "type")]
            kind: K,
            $($field: $type,)*
            #[serde(default, skip_serializing_if = "is_default")]
            modifiers: M,
        }

        impl<K, M: Default + PartialEq> AbilityFields<K, M> {
            fn of(ability: &Ability, kind: K, modifiers: M) -> Self {
                Self { name: ability.name.clone(), kind, $($field: ability.$field,)* modifiers }
            }

            fn ability(self, kind: Kind, modifiers: Modifiers) -> Ability {
                Ability { name: self.name, kind, $($field: self.$field,)* modifiers }
            }
        }
    };
}

ability_fields! {
    radius: f32, distance_from_char: f32, speed: f32, startup_time: i32, active_time: i32,
    execution_time: i32, endlag_time: i32, recharge_time: i32, damage: f32, base_knockback: f32,
    knockback_ratio: f32, knockback_point: f32, knockback_toward_point: bool
}

type BinaryAbility = AbilityFields<Tag, ()>;

fn to_binary(ability: &Ability, look: Look) -> BinaryAbility {
    AbilityFields::of(ability, Tag::of(ability.kind, ability.modifiers, look), ())
}

fn from_binary(fields: BinaryAbility) -> (Ability, Look) {
    let (kind, modifiers, look) = fields.kind.parts();
    (fields.ability(kind, modifiers), look)
}

impl Serialize for Ability {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return to_binary(self, Look::default()).serialize(serializer);
        }
        let Self { kind, modifiers, .. } = *self;
        let listed = (!self.is_classic()).then_some(JsonModifiers { kind, modifiers });
        AbilityFields::of(self, kind, listed).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Ability {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if !deserializer.is_human_readable() {
            return Ok(from_binary(BinaryAbility::deserialize(deserializer)?).0);
        }
        let fields = AbilityFields::<Kind, Modifiers>::deserialize(deserializer)?;
        let (kind, modifiers) = (fields.kind, fields.modifiers);
        Ok(fields.ability(kind, modifiers))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Character", rename_all = "camelCase")]
struct CharacterFields<A, L: Default + PartialEq> {
    name: String,
    radius: f32,
    move_velocity: f32,
    abilities: [A; 3],
    #[serde(default, skip_serializing_if = "is_default")]
    look: L,
}

impl Serialize for Character {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { radius, move_velocity, look, .. } = *self;
        let (name, abilities) = (self.name.clone(), self.abilities.each_ref());
        if serializer.is_human_readable() {
            return CharacterFields { name, radius, move_velocity, abilities, look }
                .serialize(serializer);
        }
        let mut look = Some(look);
        let abilities = abilities.map(|each| to_binary(each, look.take().unwrap_or_default()));
        CharacterFields { name, radius, move_velocity, abilities, look: () }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Character {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            let CharacterFields { name, radius, move_velocity, abilities, look } =
                Deserialize::deserialize(deserializer)?;
            return Ok(Self { name, radius, move_velocity, abilities, look });
        }
        let CharacterFields { name, radius, move_velocity, abilities, look: () } =
            Deserialize::deserialize(deserializer)?;
        let [(first, look), (second, _), (third, _)] = abilities.map(from_binary);
        Ok(Self { name, radius, move_velocity, abilities: [first, second, third], look })
    }
}
