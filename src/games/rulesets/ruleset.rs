//! One game's genes and name, and its file.

use std::ops::RangeInclusive;

use rand::RngExt;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::Genre;
use super::spec::GenreSpec;
use crate::game::{Content, stable_hash};
use crate::reading::{Field, Json, ParseError, bail, check_size, excerpt};
use crate::search::{Random, below};
use crate::share::{Link, LinkKind};

const VERSION: u32 = 1;
pub const MAX_FILE_BYTES: usize = 100_000;
const GENRES: [(&str, Genre); 2] = [("board", Genre::Board), ("chase", Genre::Chase)];

/// One game of either genre, as its genes. This is the content that is evolved and shared.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Ruleset {
    pub game: Genre,
    pub name: String,
    pub genes: Vec<i8>,
}

impl Ruleset {
    /// Names a game after its genes, which are not checked.
    fn named(game: Genre, genes: Vec<i8>) -> Self {
        const FIRST: [&str; 16] = [
            "Amber", "Brisk", "Copper", "Dusk", "Ember", "Feral", "Gilded", "Hollow", "Iron",
            "Jade", "Keen", "Lunar", "Misty", "Noble", "Quiet", "Russet",
        ];
        const BOARD: [&str; 8] =
            ["Gambit", "Siege", "Court", "March", "Crossing", "Rampart", "Tourney", "Vanguard"];
        const CHASE: [&str; 8] =
            ["Hunt", "Warren", "Thicket", "Scramble", "Stampede", "Prowl", "Meadow", "Dash"];
        let mut ruleset = Self { game, name: String::new(), genes };
        let hash = (ruleset.identity() >> 32) as usize;
        let nouns = if game == Genre::Board { BOARD } else { CHASE };
        ruleset.name =
            format!("{} {} {}", FIRST[hash % 16], nouns[hash / 16 % 8], 1 + hash / 128 % 99);
        ruleset
    }

    /// Checks the genes that a user gave, and names the game after them.
    pub fn new(game: Genre, genes: &[f64]) -> Result<Self, ParseError> {
        let table = game.spec().genes();
        let (wanted, given, key) = (table.len(), genes.len(), game.spec().key());
        if given != wanted {
            let gene = |index: usize| format!("gene {} ({})", index + 1, table[index].0);
            let problem = if given < wanted {
                format!("the first that is missing is {}", gene(given))
            } else {
                format!("nothing comes after {}", gene(wanted - 1))
            };
            bail!("genes", "a {key} game has {wanted}, but there are {given}; {problem}");
        }
        for ((&gene, (meaning, range)), number) in genes.iter().zip(&table).zip(1..) {
            if !range.clone().any(|value| f64::from(value) == gene) {
                let (min, max, gene) = (range.start(), range.end(), excerpt(&gene.to_string()));
                let field = format!("gene {number} ({meaning})");
                bail!(field, "must be a whole number from {min} to {max}, but is {gene}");
            }
        }
        Ok(Self::named(game, genes.iter().map(|&gene| gene as i8).collect()))
    }

    /// Reads genes that are separated by commas or spaces.
    pub fn parse(game: Genre, text: &str) -> Result<Self, ParseError> {
        let words = text.split([',', ';', ' ', '[', ']']).filter(|word| !word.is_empty());
        let gene = |(word, number): (&str, usize)| {
            let problem = format!("must be a number, but is \"{}\"", excerpt(word));
            word.parse().map_err(|_| ParseError::new(format!("gene {number}"), problem))
        };
        Self::new(game, &words.zip(1..).map(gene).collect::<Result<Vec<f64>, _>>()?)
    }

    pub fn spec(&self) -> &'static dyn GenreSpec {
        self.game.spec()
    }

    pub fn random(game: Genre, random: &mut Random) -> Self {
        let table = game.spec().genes();
        let mut gene = |(_, range): &(_, RangeInclusive<i8>)| random.random_range(range.clone());
        Self::draw_viable(game, || table.iter().map(&mut gene).collect())
    }

    /// Each gene that changes takes any of its other values.
    pub fn mutated(&self, random: &mut Random) -> Self {
        let table = self.spec().genes();
        Self::draw_viable(self.game, || {
            let mut genes = self.genes.clone();
            for index in self.spec().genes_to_mutate(random) {
                let others: Vec<i8> =
                    table[index].1.clone().filter(|&value| value != genes[index]).collect();
                genes[index] = others[below(others.len(), random)];
            }
            genes
        })
    }

    fn draw_viable(game: Genre, draw: impl FnMut() -> Vec<i8>) -> Self {
        let genes = std::iter::repeat_with(draw).find(|genes| game.spec().is_viable(genes));
        Self::named(game, genes.expect("it draws until one will do"))
    }

    /// The games that Halim and Baig print.
    pub fn printed(game: Genre) -> Vec<Self> {
        let printed = game.spec().printed().into_iter();
        printed.map(|(name, genes)| Self { game, name: name.into(), genes }).collect()
    }

    pub fn gallery(game: Genre) -> Vec<Self> {
        let games = game.spec().gallery().lines().map(|line| Self::from_file(line.as_bytes()));
        games.collect::<Result<_, _>>().expect("a test opens the galleries")
    }

    /// A line of `--json` output is a valid file, so the fields that it adds are allowed.
    pub fn from_json(field: &Field) -> Result<Self, ParseError> {
        let object = field.object()?;
        object.check_version(VERSION)?;
        let game = object.required("game")?.one_of(&GENRES)?;
        let printed = ["metrics", "flags", "showcased", "insight", "seed"];
        object.allow_only(&[&["version", "game", "name", "genes"][..], &printed].concat())?;
        let number = |gene: &Field| gene.as_number().ok_or_else(|| gene.must_be("a whole number"));
        let genes = object.required("genes")?.list(0..=1000)?;
        let numbers = genes.iter().map(number).collect::<Result<Vec<_>, _>>()?;
        let ruleset = Self::new(game, &numbers).map_err(|error| field.error(error.to_string()))?;
        Ok(Self { name: object.or("name", ruleset.name.clone(), Field::name)?, ..ruleset })
    }
}

impl Link for Ruleset {
    const KIND: LinkKind = LinkKind::RULESET;

    /// Applies a file's limits to a game from a link or from the page.
    fn check(&self) -> Result<(), ParseError> {
        Self::from_file(self.to_file().as_bytes()).map(drop)
    }
}

impl Content for Ruleset {
    fn game(&self) -> &'static str {
        self.spec().key()
    }

    fn name(&self) -> &str {
        &self.name
    }

    fn identity(&self) -> u64 {
        let genes = self.genes.iter().map(|gene| gene.cast_unsigned());
        stable_hash(self.spec().key().bytes().chain(genes))
    }

    fn anonymised(&self) -> Self {
        Self { name: "Game".into(), ..self.clone() }
    }

    /// The file is one line of JSON.
    fn to_file(&self) -> String {
        json!({ "version": VERSION, "game": self.game, "name": self.name, "genes": self.genes })
            .to_string()
    }

    fn from_file(bytes: &[u8]) -> Result<Self, ParseError> {
        check_size(bytes, MAX_FILE_BYTES, "a game")?;
        Self::from_json(&Json::parse(bytes)?.root())
    }
}
