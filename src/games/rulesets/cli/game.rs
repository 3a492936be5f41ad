//! What a GAME argument stands for, and how games are printed.

use std::path::Path;

use crate::cli::error::{CliError, CliResult};
use crate::cli::input::{link_in, load_content};
use crate::cli::report;
use crate::games::rulesets::run::EvaluatedRuleset;
use crate::games::rulesets::spec::Controller;
use crate::games::rulesets::{Genre, MAX_FILE_BYTES, Ruleset};
use crate::reading::excerpt;

pub const HELP: &str =
    "A game's file, its share link, its genes between commas, or a printed or gallery game's name";

/// A file wins over a name.
pub fn load(genre: Genre, argument: &Path) -> CliResult<Ruleset> {
    let text = argument.to_string_lossy();
    let refuse = |problem: &dyn std::fmt::Display| CliError::bad_input(excerpt(&text), problem);
    let known = [Ruleset::printed(genre), Ruleset::gallery(genre)].concat();
    let ruleset = if link_in(argument).is_some() || argument.exists() {
        load_content(argument, MAX_FILE_BYTES)?
    } else if let Some(named) =
        known.iter().find(|each| each.name.eq_ignore_ascii_case(text.trim()))
    {
        named.clone()
    } else if text.contains([',', ' '])
        && text.trim_start_matches(['[', ' ']).starts_with(|c: char| c.is_ascii_digit() || c == '-')
    {
        Ruleset::parse(genre, &text).map_err(|error| refuse(&error))?
    } else {
        let names: Vec<String> = known.iter().map(|each| format!("\"{}\"", each.name)).collect();
        return Err(refuse(&format_args!("no such file, and not one of {}", names.join(", "))));
    };
    if ruleset.game != genre {
        return Err(refuse(&format_args!(
            "this is a game for `solarium {}`",
            ruleset.spec().key()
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
    pub fn controller(&self, genre: Genre) -> CliResult<Controller> {
        if genre == Genre::Board && self.controller != Controller::default() {
            return Err(CliError::bad_input(
                "--controller",
                "board games are measured by their own players",
            ));
        }
        Ok(self.controller)
    }
}

pub fn table(genre: Genre, games: &[EvaluatedRuleset]) -> CliResult {
    let row = |game: &EvaluatedRuleset| {
        let name = format!("{}{}", game.ruleset.name, if game.showcased { " *" } else { "" });
        std::iter::once(name).chain(game.figures().map(|figure| format!("{figure:.3}"))).collect()
    };
    report::table(&[&[""][..], &genre.spec().figure_names()].concat(), games.iter().map(row))?;
    report::line("")?;
    for EvaluatedRuleset { ruleset, flags, .. } in games {
        flags.iter().try_for_each(|flag| report::outln!("{}: {flag}", ruleset.name))?;
    }
    Ok(())
}

/// With more fields.
pub fn line(game: &EvaluatedRuleset, more: serde_json::Value) -> CliResult {
    #[derive(serde::Serialize)]
    struct Line<'a> {
        #[serde(flatten)]
        game: &'a EvaluatedRuleset,
        #[serde(flatten)]
        more: serde_json::Value,
    }
    report::json(&Line { game, more })
}
