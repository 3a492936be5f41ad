//! What a GAME argument stands for, and how games are printed.

use std::path::Path;

use crate::cli::failure::{Failure, Outcome};
use crate::cli::input::{link_in, load_file};
use crate::cli::report;
use crate::games::genre::Controller;
use crate::games::rulesets::run::Assessed;
use crate::games::rulesets::{Genre, MAX_FILE_BYTES, Ruleset};
use crate::reading::excerpt;

pub const HELP: &str =
    "A game's file, its share link, its genes between commas, or a printed or gallery game's name";

/// A file wins over a name.
pub fn load(genre: Genre, argument: &Path) -> Outcome<Ruleset> {
    let text = argument.to_string_lossy();
    let refuse = |problem: &dyn std::fmt::Display| Failure::bad_input(excerpt(&text), problem);
    let known = [Ruleset::printed(genre), Ruleset::gallery(genre)].concat();
    let ruleset = if let Some(link) = link_in(argument) {
        Ruleset::from_link(link).map_err(|fault| refuse(&fault))?
    } else if argument.exists() {
        load_file(argument, MAX_FILE_BYTES, Ruleset::from_any_file)?
    } else if let Some(named) =
        known.iter().find(|each| each.name.eq_ignore_ascii_case(text.trim()))
    {
        named.clone()
    } else if text.contains([',', ' '])
        && text.trim_start_matches(['[', ' ']).starts_with(|c: char| c.is_ascii_digit() || c == '-')
    {
        Ruleset::parse(genre, &text).map_err(|fault| refuse(&fault))?
    } else {
        let names: Vec<String> = known.iter().map(|each| format!("\"{}\"", each.name)).collect();
        return Err(refuse(&format_args!("no such file, and not one of {}", names.join(", "))));
    };
    if ruleset.game != genre {
        return Err(refuse(&format_args!(
            "this is a game for `solarium {}`",
            ruleset.kind().key()
        )));
    }
    Ok(ruleset)
}

#[derive(clap::Args)]
pub struct Player {
    /// What plays a predator/prey game to measure it
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    controller: Controller,
}

impl Player {
    pub fn controller(&self, genre: Genre) -> Outcome<Controller> {
        if genre == Genre::Board && self.controller != Controller::default() {
            return Err(Failure::bad_input(
                "--controller",
                "board games are measured by their own players",
            ));
        }
        Ok(self.controller)
    }
}

pub fn table(genre: Genre, games: &[Assessed]) -> Outcome {
    let row = |game: &Assessed| {
        let name = format!("{}{}", game.ruleset.name, if game.showcased { " *" } else { "" });
        std::iter::once(name).chain(game.figures().map(|figure| format!("{figure:.3}"))).collect()
    };
    report::table(&[&[""][..], &genre.kind().figure_names()].concat(), games.iter().map(row))?;
    report::line("")?;
    for Assessed { ruleset, flags, .. } in games {
        flags.iter().try_for_each(|flag| report::line(format_args!("{}: {flag}", ruleset.name)))?;
    }
    Ok(())
}

/// With more fields.
pub fn line(game: &Assessed, more: serde_json::Value) -> Outcome {
    #[derive(serde::Serialize)]
    struct Line<'a> {
        #[serde(flatten)]
        game: &'a Assessed,
        #[serde(flatten)]
        more: serde_json::Value,
    }
    report::json(&Line { game, more })
}
