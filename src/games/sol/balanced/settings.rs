//! The settings that a designer can give the balanced search, and their file.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::limits::{Limits, read_limits};
use super::shipped;
use super::style::Axis;
use crate::games::sol::atlas::{AtlasSettings, Bounds, MAX_SETTINGS_BYTES};
use crate::games::sol::character::genes::Part;
use crate::games::sol::character::{Ability, Character, designed, name_or_code};
use crate::games::sol::profile::Profile;
use crate::reading::{Field, Json, ParseError, check_size, ensure};

const VERSION: u32 = 1;
/// A strike that is always ready leaves no room for other abilities, so it may wait as a shot does.
const MAX_MELEE_RECHARGE: f32 = 120.0;
/// A skilled foe dodges a slower shot from afar. This is the speed of the fastest designed one.
const MAX_SHOT_SPEED: f32 = 1500.0;

/// What counts as balanced, against whom, and what the map shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BalancedSettings {
    /// The opponents, the genes' bounds, the first judge, and any criteria beside balance.
    pub base: AtlasSettings,
    pub second_judge: Profile,
    pub limits: Limits,
    pub axes: Vec<Axis>,
}

/// The abilities that a search may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "app", derive(clap::ValueEnum))]
pub enum Moves {
    /// Strikes and shots, as in version 1 of the character file
    Classic,
    /// Also dashes, guards, traps, and shots that fan, curve or bounce
    #[default]
    All,
}

impl Moves {
    /// The smaller set that has all of a character's abilities.
    pub fn of(character: &Character) -> Self {
        if character.is_classic() { Self::Classic } else { Self::All }
    }
}

impl BalancedSettings {
    /// The default settings for a set of moves.
    pub fn new(moves: Moves) -> Self {
        let base = AtlasSettings {
            bounds: Self::default_bounds(moves),
            criteria: Vec::new(),
            opponents: [&designed()[..], shipped::sparring_partners(moves == Moves::All)].concat(),
            player: Profile::Learned1,
            ..AtlasSettings::default()
        };
        let axes = if moves == Moves::All { Axis::DEFAULT } else { Axis::CLASSIC }.to_vec();
        Self { base, second_judge: Profile::Learned2, limits: Limits::DEFAULT, axes }
    }

    /// The default settings for judging one character.
    pub fn suiting(character: &Character) -> Self {
        Self::new(Moves::of(character))
    }

    pub fn moves(&self) -> Moves {
        if self.base.bounds.extended.is_some() { Moves::All } else { Moves::Classic }
    }

    pub fn default_bounds(moves: Moves) -> Bounds {
        let extended = (moves == Moves::All).then(Box::default);
        let mut bounds = Bounds { extended, ..Bounds::default() };
        let index_of = |key| Ability::GENES.iter().position(|gene| gene.key == key);
        let [recharge, speed] = ["rechargeTime", "speed"].map(|key| index_of(key).expect("a gene"));
        bounds.melee[recharge][1] = MAX_MELEE_RECHARGE;
        bounds.projectile[speed][1] = MAX_SHOT_SPEED;
        bounds
    }

    pub fn judges(&self) -> [Profile; 2] {
        [self.base.player, self.second_judge]
    }

    /// Makes `player` the first judge, and the other learned player the second.
    pub fn judged_by(mut self, player: Profile) -> Result<Self, ParseError> {
        let is_learned = matches!(player, Profile::Learned1 | Profile::Learned2);
        ensure!(is_learned, "player", "balance is judged by learned or learned-2");
        if player == self.second_judge {
            std::mem::swap(&mut self.base.player, &mut self.second_judge);
        }
        Ok(self)
    }

    /// It also reads an atlas's file, whose rule-based player and `leastWorth` it has no use for.
    /// `moves` gets the set that the file names, if any, and picks the one that holds.
    pub fn from_file(
        bytes: &[u8],
        moves: impl FnOnce(Option<Moves>) -> Moves,
    ) -> Result<Self, ParseError> {
        check_size(bytes, MAX_SETTINGS_BYTES, "settings")?;
        let json = Json::parse(bytes)?;
        let object = json.root().object()?;
        object.check_version(VERSION)?;
        object.allow_only(&[&AtlasSettings::KEYS[..], &["balance", "axes", "moves"]].concat())?;
        let sets = [("classic", Moves::Classic), ("all", Moves::All)];
        // A file that was printed without this field has its axes, and bounds for two kinds only.
        let lacks_dash =
            |bounds: Field| bounds.object().is_ok_and(|it| it.optional("dash").is_none());
        let is_classic =
            object.optional("axes").is_some() && object.optional("bounds").is_some_and(lacks_dash);
        let implied = is_classic.then_some(Moves::Classic);
        let named = object.or("moves", implied, |field| field.one_of(&sets).map(Some))?;
        let Self { base: defaults, second_judge, limits, axes } = Self::new(moves(named));
        let base = AtlasSettings::read(&object, defaults.clone())?;
        let player = base.player;
        let settings = Self {
            base: AtlasSettings { player: defaults.player, least_worth: None, ..base },
            second_judge,
            limits: object.or("balance", limits, read_limits)?,
            axes: object.or("axes", axes, read_axes)?,
        };
        Ok(settings.clone().judged_by(player).unwrap_or(settings))
    }

    /// The text of a settings file that spells out every setting.
    pub fn to_file(&self) -> String {
        format!("{:#}\n", self.to_json(|opponent| name_or_code(opponent).into()))
    }

    pub fn to_json(&self, write_opponent: fn(&Character) -> Value) -> Value {
        let mut file = self.base.to_json(write_opponent);
        file.as_object_mut().map(|fields| fields.remove("leastWorth"));
        (file["balance"], file["axes"]) = (json!(self.limits), json!(self.axes));
        file["moves"] = json!(self.moves());
        file
    }

    /// Holds settings from a link or a checkpoint to the same limits as those from a file.
    pub fn check(&self) -> Result<(), ParseError> {
        let file = self.to_json(|each| json!(each)).to_string();
        let read = Self::from_file(file.as_bytes(), Option::unwrap_or_default)?;
        // What a file cannot say, such as a bound that is not a number, has now changed.
        let is_same = (&read.base.bounds, read.judges()) == (&self.base.bounds, self.judges())
            && read.base.criteria.len() == self.base.criteria.len()
            && json!(self.limits).as_object().is_some_and(|all| all.values().all(Value::is_number));
        ensure!(is_same, "", "its settings are not valid");
        Ok(())
    }
}

fn read_axes(field: &Field) -> Result<Vec<Axis>, ParseError> {
    let mut axes = Vec::new();
    for item in field.list(2..=4)? {
        let axis = item.one_of(&Axis::NAMED)?;
        if axes.contains(&axis) {
            return Err(item.error(format!("{} is given twice", axis.name())));
        }
        axes.push(axis);
    }
    Ok(axes)
}
