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

/// If the argument is both a file's name and a game's, it means the file.
pub fn load(genre: Genre, argument: &Path) -> CliResult<Ruleset> {
    let text = argument.to_string_lossy();
    let refuse = |problem: &dyn std::fmt::Display| CliError::bad_input(excerpt(&text), problem);
    let known = [Ruleset::printed(genre), Ruleset::gallery(genre)].concat();
    let named = known.iter().find(|each| each.name.eq_ignore_ascii_case(text.trim()));
    let is_numeric = |c: char| c.is_ascii_digit() || c == '-';
    let starts_with_gene = text.trim_start_matches(['[', ' ']).starts_with(is_numeric);
    let ruleset = if link_in(argument).is_some() || argument.exists() {
        load_content(argument, MAX_FILE_BYTES)?
    } else if let Some(named) = named {
        named.clone()
    } else if text.contains([',', ' ']) && starts_with_gene {
        Ruleset::parse(genre, &text).map_err(|error| refuse(&error))?
    } else {
        let names: Vec<String> = known.iter().map(|each| format!("\"{}\"", each.name)).collect();
        return Err(refuse(&format_args!("no such file, and not one of {}", names.join(", "))));
    };
    if ruleset.game != genre {
        let command = ruleset.spec().key();
        return Err(refuse(&format_args!("this is a game for `solarium {command}`")));
    }
    Ok(ruleset)
}

#[derive(clap::Args)]
pub struct ControllerFlag {
    /// What plays a predator/prey game to measure it
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    controller: Controller,
}

impl ControllerFlag {
    pub fn controller(&self, genre: Genre) -> CliResult<Controller> {
        if genre == Genre::Board && self.controller != Controller::default() {
            let problem = "board games are measured by their own players";
            return Err(CliError::bad_input("--controller", problem));
        }
        Ok(self.controller)
    }
}

pub fn table(genre: Genre, games: &[EvaluatedRuleset]) -> CliResult {
    let row = |game: &EvaluatedRuleset| {
        let name = format!("{}{}", game.ruleset.name, if game.showcased { " *" } else { "" });
        std::iter::once(name).chain(game.values().map(|value| format!("{value:.3}"))).collect()
    };
    report::table(&[&[""][..], &genre.spec().metric_names()].concat(), games.iter().map(row))?;
    report::line("")?;
    for EvaluatedRuleset { ruleset, flags, .. } in games {
        flags.iter().try_for_each(|flag| report::outln!("{}: {flag}", ruleset.name))?;
    }
    Ok(())
}

/// Prints a game as a line of JSON, followed by the fields of `more`.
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
