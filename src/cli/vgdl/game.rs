//! What GAME and LEVEL arguments stand for.

use std::path::{Path, PathBuf};

use crate::cli::failure::{Failure, Outcome};
use crate::cli::input::{link_in, load_file, subject};
use crate::cli::report;
use crate::games::vgdl::course::Course;
use crate::games::vgdl::description::Description;
use crate::games::vgdl::engine::World;
use crate::games::vgdl::level::Level;
use crate::games::vgdl::presets::presets;
use crate::games::vgdl::{MAX_FILE_BYTES, text_of};
use crate::reading::{Fault, MAX_NAME_CHARS, excerpt};
use crate::share::saved_link;

pub const HELP: &str = "A description's file, a level's share link, or one of vault, fireflies, quench, comets, warp and slimes";

pub struct Game {
    pub description: Description,
    /// From a description's file, it has no level.
    pub course: Course,
}

impl Game {
    /// A file wins over a name. Warnings go to standard error.
    pub fn load(argument: &Path) -> Outcome<Self> {
        let preset = presets()
            .into_iter()
            .find(|each| argument.as_os_str().eq_ignore_ascii_case(&each.name));
        let course = match (link_in(argument), preset.filter(|_| !argument.is_file())) {
            (Some(link), _) => {
                Course::from_link(link).map_err(|fault| Failure::bad_input(excerpt(link), fault))?
            }
            (_, Some(preset)) => preset,
            _ => load_file(argument, MAX_FILE_BYTES, |file| read(argument, file))?,
        };
        let description = Description::parse(&course.description)
            .map_err(|fault| Failure::bad_input(subject(argument), fault))?;
        for warning in &description.warnings {
            report::note(format_args!("warning: {}: {warning}", subject(argument)));
        }
        Ok(Self { description, course })
    }
}

/// A description, or a link that was saved as a file.
fn read(path: &Path, file: &[u8]) -> Result<Course, Fault> {
    // A description may cite a link in a comment.
    if let Some(link) = saved_link(file).filter(|text| !text.contains("BasicGame")) {
        return Course::from_link(&link);
    }
    Ok(Course {
        name: name_of(path),
        description: text_of(file)?,
        level: String::new(),
        proof: None,
    })
}

fn name_of(file: &Path) -> String {
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    stem.chars().filter(|c| !c.is_control()).take(MAX_NAME_CHARS).collect()
}

#[derive(clap::Args)]
pub struct GameAndLevel {
    #[arg(help = HELP)]
    pub game: PathBuf,
    /// A level's file [default: the link's or the named game's own]
    pub level: Option<PathBuf>,
}

impl GameAndLevel {
    pub fn load(&self) -> Outcome<(Course, World)> {
        let Game { description, mut course } = Game::load(&self.game)?;
        let source = subject(self.level.as_ref().unwrap_or(&self.game));
        if let Some(file) = &self.level {
            let level = load_file(file, MAX_FILE_BYTES, text_of)?;
            course = Course { name: name_of(file), level, proof: None, ..course };
        } else if course.level.is_empty() {
            return Err(Failure::bad_input(source, "give a LEVEL file after this GAME"));
        }
        let refuse = |fault| Failure::bad_input(&source, fault);
        let level = Level::parse(&course.level, &description).map_err(refuse)?;
        Ok((
            Course { level: level.text(), ..course },
            World::new(&description, &level).map_err(refuse)?,
        ))
    }
}
