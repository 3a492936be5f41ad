//! A ruleset as a program for clingo, and clingo's answer as a level.
//!
//! Sprite names appear only as quoted strings, and the parser lets no quote or backslash into one.

use serde::{Deserialize, Serialize};

use super::constraints::Constraint;
use super::genome::Genome;
use super::search_space::SearchSpace;
use crate::games::vgdl::description::{Facing, Type, Types};
use crate::games::vgdl::layout::Layout;
use crate::reading::{ParseError, excerpt};

/// Bounds a solve by its work and not by the clock, so that a seed fixes its result.
const MAX_CONFLICTS: u32 = 400;
/// An imbalance between a type's counts in two halves of the level costs no more above this.
const MAX_EXCESS: u32 = 6;

/// One ruleset for the solver. It is to run `program` with each of the `arguments`, and may stop at
/// one that gives no answer.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct SolverInput {
    pub program: String,
    pub arguments: Vec<String>,
}

pub fn arguments(seed: u32) -> String {
    format!(
        "--outf=2 --quiet=1 --models=0 --sign-def=rnd --rand-freq=0.1 --restart-on-model \
         --solve-limit={MAX_CONFLICTS} --seed={}",
        // clingo takes only seeds that fit a signed integer.
        seed >> 1
    )
}

impl SearchSpace {
    pub(super) fn program(&self, genome: &Genome) -> String {
        let mut lines = self.basic_rules();
        for (number, constraint) in self.active_constraints(genome).enumerate() {
            lines.push(format!("\n% {}", constraint.in_words(&self.game)));
            lines.push(self.rule_for(constraint, number, genome));
        }
        lines.extend(self.chosen_rules(genome));
        lines.push("\n% The evolved rules.".to_owned());
        for (group, [min, max]) in self.groups.iter().zip(&genome.limits) {
            lines.push(format!(":- not {min} {} {max}.", self.count(group.types)));
        }
        for &(ty, sides) in &genome.open_sides {
            if let Some(sides @ 1..) = sides {
                let open = "#count { N : next(C,N), passable(N) }";
                lines.push(format!(":- sprite(C,{}), {open} < {sides}.", self.term(ty)));
            }
        }
        lines.join("\n") + "\n"
    }

    /// The first and last column and row inside any border.
    fn edges(&self) -> [u32; 4] {
        let border = u32::from(self.palette.has_border);
        [1 + border, self.settings.width - border, 1 + border, self.settings.height - border]
    }

    fn basic_rules(&self) -> Vec<String> {
        let ([left, right, top, bottom], avatar) = (self.edges(), Types::of(self.palette.avatar));
        let (width, height) = (self.settings.width, self.settings.height);
        vec![
            format!("#const width = {width}. #const height = {height}."),
            format!("inner(({left}..{right},{top}..{bottom}))."),
            self.facts("type", self.palette.placeable),
            self.facts("impassable", self.game.impassable()),
            self.facts("avatar", avatar),
            include_str!("basic.lp").trim_end().to_owned(),
            format!(":- not 1 {} 1.", self.count(avatar)),
        ]
    }

    fn rule_for(&self, constraint: Constraint, number: usize, genome: &Genome) -> String {
        match constraint {
            Constraint::Lane(ty, dir) => {
                let axis = if matches!(dir, Facing::Up | Facing::Down) { 'Y' } else { 'X' };
                let edge = self.edges()[[3, 2, 1, 0][dir as usize]];
                format!(":- sprite((X,Y),{}), {axis} != {edge}.", self.term(ty))
            }
            Constraint::AtLeast(types, min) => format!(":- not {min} {}.", self.count(types)),
            Constraint::Exactly(types, n) => format!(":- not {n} {} {n}.", self.count(types)),
            Constraint::Not(types, count) => format!(":- {count} {} {count}.", self.count(types)),
            // Columns and rows are summed apart, which grounds far smaller than pairs of cells.
            Constraint::Apart(from, to) => {
                let (from, to) = (self.pool(from), self.pool(to));
                format!(
                    "origin({number},x,X) :- sprite((X,_),{from}).\n\
                     origin({number},y,Y) :- sprite((_,Y),{from}).\n\
                     #maximize {{ |X-O|,{number},x,X,Y : sprite((X,Y),{to}), origin({number},x,O);\n\
                     {:12}|Y-O|,{number},y,X,Y : sprite((X,Y),{to}), origin({number},y,O) }}.",
                    ""
                )
            }
            Constraint::Pushable(types) => format!(
                "pushable((X,Y)) :- passable((X-D,Y-1+D)), passable((X+D,Y+1-D)), inner((X,Y)), D = 0..1.\n\
                 :- sprite(C,{}), not pushable(C).",
                self.pool(types)
            ),
            Constraint::Paired(entry, exit) => {
                let (entry, exit) = (self.term(entry), self.term(exit));
                format!(":- #sum {{ 1,C : sprite(C,{entry}); -1,C : sprite(C,{exit}) }} != 0.")
            }
            Constraint::Balanced => {
                let spread = self.groups.iter().zip(&genome.limits).map(|(group, &[_, max])| {
                    format!("spread({},{}).\n", self.pool(group.types), max.min(MAX_EXCESS))
                });
                spread.collect::<String>() + include_str!("balanced.lp").trim_end()
            }
        }
    }

    /// The optional rules that the settings switch on.
    fn chosen_rules(&self, genome: &Genome) -> impl Iterator<Item = String> {
        let asymmetric = self.active_constraints(genome).map(|constraint| match constraint {
            Constraint::Lane(ty, Facing::Left | Facing::Right) => Types::of(ty),
            Constraint::Exactly(types, _) => types,
            _ => Types::NONE,
        });
        let mirrored = Types::ALL.without(self.game.avatars()).without(asymmetric.collect());
        let walls = self.palette.wall.into_iter().collect::<Types>().with(self.game.impassable());
        let pitfalls = self.game.pitfalls();
        let terrain = walls.with(pitfalls);
        let choices = [
            (self.settings.reachable, include_str!("reachable.lp"), "pitfall", pitfalls),
            (self.settings.symmetric, include_str!("symmetric.lp"), "mirrored", mirrored),
            (self.settings.formations, include_str!("formations.lp"), "terrain", terrain),
        ];
        let chosen = choices.into_iter().filter(|&(is_on, ..)| is_on);
        chosen.map(|(_, rules, predicate, types)| {
            format!("\n{rules}{}", self.facts(predicate, types))
        })
    }

    fn term(&self, ty: Type) -> String {
        format!("\"{}\"", self.game[ty].name)
    }

    /// The types as one term. clingo repeats a rule for each alternative in such a *pool*.
    fn pool(&self, types: Types) -> String {
        let terms: Vec<String> = types.iter().map(|ty| self.term(ty)).collect();
        if let [only] = &terms[..] { only.clone() } else { format!("({})", terms.join("; ")) }
    }

    fn facts(&self, predicate: &str, types: Types) -> String {
        let placeable = types.among(self.palette.placeable).iter();
        placeable.map(|ty| format!("{predicate}({}).", self.term(ty))).collect::<Vec<_>>().join(" ")
    }

    fn count(&self, types: Types) -> String {
        format!("#count {{ C : sprite(C,{}) }}", self.pool(types))
    }

    /// The layout of the last answer in clingo's JSON `output`, if it found any.
    pub(super) fn layout_from(&self, output: &str) -> Result<Option<String>, ParseError> {
        #[derive(Deserialize)]
        #[serde(rename_all = "PascalCase")]
        struct Output {
            call: Vec<Call>,
        }
        #[derive(Deserialize)]
        #[serde(rename_all = "PascalCase")]
        struct Call {
            #[serde(default)]
            witnesses: Vec<Witness>,
        }
        #[derive(Deserialize)]
        #[serde(rename_all = "PascalCase")]
        struct Witness {
            value: Vec<String>,
        }

        let garbled = |text: &str| {
            ParseError::new("", format!("the solver's answer makes no sense: {}", excerpt(text)))
        };
        let Output { call } = serde_json::from_str(output).map_err(|_| garbled(output))?;
        let Some(answer) = call.iter().flat_map(|call| &call.witnesses).last() else {
            return Ok(None);
        };
        let mut layout = self.empty_layout();
        for atom in &answer.value {
            let (cell, character) = self.placement(atom).ok_or_else(|| garbled(atom))?;
            layout.cells[cell] = character;
        }
        Ok(Some(layout.text()))
    }

    /// A layout to start painting from: only the border, and the avatar in the middle.
    pub fn starting_layout(&self) -> String {
        let (mut layout, palette) = (self.empty_layout(), &self.palette);
        let middle = layout.height() / 2 * layout.width + layout.width / 2;
        layout.cells[middle] = palette.character(palette.avatar).unwrap_or(palette.empty);
        layout.text()
    }

    fn empty_layout(&self) -> Layout {
        let [left, right, top, bottom] = self.edges();
        let wall = self.palette.wall.and_then(|wall| self.palette.character(wall));
        let (width, height) = (self.settings.width, self.settings.height);
        let cells = (1..=height).flat_map(|y| (1..=width).map(move |x| (x, y))).map(|(x, y)| {
            let is_inner = (left..=right).contains(&x) && (top..=bottom).contains(&y);
            wall.filter(|_| !is_inner).unwrap_or(self.palette.empty)
        });
        Layout { width: width as usize, cells: cells.collect() }
    }

    /// Reads the cell and the level character from an atom such as `sprite((3,2),"gem")`.
    fn placement(&self, atom: &str) -> Option<(usize, char)> {
        let (cell, name) =
            atom.strip_prefix("sprite((")?.strip_suffix("\")")?.split_once("),\"")?;
        let (x, y) = cell.split_once(',')?;
        let index = |text: &str| text.parse::<u32>().ok()?.checked_sub(1);
        let (x, y, width) = (index(x)?, index(y)?, self.settings.width);
        let cell = (x < width && y < self.settings.height).then(|| y * width + x)?;
        let ty = self.palette.placeable.iter().find(|&ty| self.game[ty].name == name)?;
        Some((cell as usize, self.palette.character(ty)?))
    }
}
