//! A ruleset as a program for clingo, and clingo's answer as a level.
//!
//! Sprite names appear only as quoted strings, and the parser lets no quote or backslash into one.

use serde::{Deserialize, Serialize};

use super::blueprint::Blueprint;
use super::findings::Finding;
use super::genome::Genome;
use crate::games::vgdl::description::{Facing, Type, Types};
use crate::games::vgdl::layout::Layout;
use crate::reading::{ParseError, excerpt};

/// Bounds a solve by its work and not by the clock, so that a seed fixes its result.
const MOST_CONFLICTS: u32 = 400;
/// Of a type's left against its right. A greater one costs no more.
const MOST_EXCESS: u32 = 6;

/// The solver is to run `program` with each of the `arguments`, and may stop at one that has no answer.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct SolverInput {
    pub program: String,
    pub arguments: Vec<String>,
}

pub fn arguments(seed: u32) -> String {
    format!(
        "--outf=2 --quiet=1 --models=0 --sign-def=rnd --rand-freq=0.1 --restart-on-model \
         --solve-limit={MOST_CONFLICTS} --seed={}",
        // It takes only signed ones.
        seed >> 1
    )
}

impl Blueprint {
    pub(super) fn program(&self, genome: &Genome) -> String {
        let mut lines = self.basic_rules();
        for (number, finding) in self.heeded(genome).enumerate() {
            lines.push(format!("\n% {}", finding.in_words(&self.game)));
            lines.push(self.rule_for(finding, number, genome));
        }
        lines.extend(self.chosen_rules(genome));
        lines.push("\n% The evolved rules.".to_owned());
        for (group, [least, most]) in self.groups.iter().zip(&genome.limits) {
            lines.push(format!(":- not {least} {} {most}.", self.count(group.types)));
        }
        for &(of, sides) in &genome.room {
            lines.extend(sides.filter(|&sides| sides > 0).map(|sides| {
                format!(
                    ":- sprite(C,{}), #count {{ N : next(C,N), passable(N) }} < {sides}.",
                    self.term(of)
                )
            }));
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
        vec![
            format!(
                "#const width = {}. #const height = {}.",
                self.settings.width, self.settings.height
            ),
            format!("inner(({left}..{right},{top}..{bottom}))."),
            self.facts("type", self.palette.placeable),
            self.facts("impassable", self.game.impassable()),
            self.facts("avatar", avatar),
            include_str!("basic.lp").trim_end().to_owned(),
            format!(":- not 1 {} 1.", self.count(avatar)),
        ]
    }

    fn rule_for(&self, finding: Finding, number: usize, genome: &Genome) -> String {
        match finding {
            Finding::Lane(of, way) => {
                let axis = if matches!(way, Facing::Up | Facing::Down) { 'Y' } else { 'X' };
                let edge = self.edges()[[3, 2, 1, 0][way as usize]];
                format!(":- sprite((X,Y),{}), {axis} != {edge}.", self.term(of))
            }
            Finding::AtLeast(types, least) => format!(":- not {least} {}.", self.count(types)),
            Finding::Exactly(types, count) => {
                format!(":- not {count} {} {count}.", self.count(types))
            }
            Finding::Not(types, count) => format!(":- {count} {} {count}.", self.count(types)),
            // By columns and rows apart, which grounds far smaller than by pairs of cells.
            Finding::Apart(from, to) => {
                let (from, to) = (self.pool(from), self.pool(to));
                format!(
                    "origin({number},x,X) :- sprite((X,_),{from}).\n\
                     origin({number},y,Y) :- sprite((_,Y),{from}).\n\
                     #maximize {{ |X-O|,{number},x,X,Y : sprite((X,Y),{to}), origin({number},x,O);\n\
                     {:12}|Y-O|,{number},y,X,Y : sprite((X,Y),{to}), origin({number},y,O) }}.",
                    ""
                )
            }
            Finding::Pushable(types) => format!(
                "pushable((X,Y)) :- passable((X-D,Y-1+D)), passable((X+D,Y+1-D)), inner((X,Y)), D = 0..1.\n\
                 :- sprite(C,{}), not pushable(C).",
                self.pool(types)
            ),
            Finding::Paired(entry, exit) => format!(
                ":- #sum {{ 1,C : sprite(C,{}); -1,C : sprite(C,{}) }} != 0.",
                self.term(entry),
                self.term(exit)
            ),
            Finding::Balanced => {
                let spread = self.groups.iter().zip(&genome.limits).map(|(group, &[_, most])| {
                    format!("spread({},{}).\n", self.pool(group.types), most.min(MOST_EXCESS))
                });
                spread.collect::<String>() + include_str!("balanced.lp").trim_end()
            }
        }
    }

    /// Those that the designer has switched on.
    fn chosen_rules(&self, genome: &Genome) -> impl Iterator<Item = String> {
        let lopsided = self.heeded(genome).map(|finding| match finding {
            Finding::Lane(of, Facing::Left | Facing::Right) => Types::of(of),
            Finding::Exactly(types, _) => types,
            _ => Types::NONE,
        });
        let mirrored = Types::ALL.without(self.game.avatars()).without(lopsided.collect());
        let walls = self.palette.wall.into_iter().collect::<Types>().with(self.game.impassable());
        let terrain = walls.with(self.game.pitfalls());
        let choices = [
            (
                self.settings.reachable,
                include_str!("reachable.lp"),
                "pitfall",
                self.game.pitfalls(),
            ),
            (self.settings.symmetric, include_str!("symmetric.lp"), "mirrored", mirrored),
            (self.settings.formations, include_str!("formations.lp"), "terrain", terrain),
        ];
        let chosen = choices.into_iter().filter(|&(is_on, ..)| is_on);
        chosen.map(|(_, rules, predicate, types)| {
            format!("\n{rules}{}", self.facts(predicate, types))
        })
    }

    fn term(&self, of: Type) -> String {
        format!("\"{}\"", self.game.of(of).name)
    }

    fn pool(&self, types: Types) -> String {
        let terms: Vec<String> = types.iter().map(|of| self.term(of)).collect();
        if let [only] = &terms[..] { only.clone() } else { format!("({})", terms.join("; ")) }
    }

    fn facts(&self, predicate: &str, types: Types) -> String {
        let placeable = types.among(self.palette.placeable).iter();
        placeable.map(|of| format!("{predicate}({}).", self.term(of))).collect::<Vec<_>>().join(" ")
    }

    fn count(&self, types: Types) -> String {
        format!("#count {{ C : sprite(C,{}) }}", self.pool(types))
    }

    /// The last answer in clingo's JSON `output`, if it found any.
    pub(super) fn level_from(&self, output: &str) -> Result<Option<Layout>, ParseError> {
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
        let mut level = self.bare_level();
        for atom in &answer.value {
            let (cell, character) = self.placement(atom).ok_or_else(|| garbled(atom))?;
            level.cells[cell] = character;
        }
        Ok(Some(level))
    }

    /// With only its border, and the avatar in the middle.
    pub fn level_to_paint(&self) -> String {
        let mut level = self.bare_level();
        let middle = level.height() / 2 * level.width + level.width / 2;
        level.cells[middle] =
            self.palette.character(self.palette.avatar).unwrap_or(self.palette.empty);
        level.text()
    }

    fn bare_level(&self) -> Layout {
        let [left, right, top, bottom] = self.edges();
        let wall = self.palette.wall.and_then(|wall| self.palette.character(wall));
        let cells =
            (1..=self.settings.height).flat_map(|y| (1..=self.settings.width).map(move |x| (x, y)));
        let cells = cells.map(|(x, y)| {
            let is_inner = (left..=right).contains(&x) && (top..=bottom).contains(&y);
            wall.filter(|_| !is_inner).unwrap_or(self.palette.empty)
        });
        Layout { width: self.settings.width as usize, cells: cells.collect() }
    }

    /// Of an atom such as `sprite((3,2),"gem")`.
    fn placement(&self, atom: &str) -> Option<(usize, char)> {
        let (cell, name) =
            atom.strip_prefix("sprite((")?.strip_suffix("\")")?.split_once("),\"")?;
        let (x, y) = cell.split_once(',')?;
        let index = |text: &str, side: u32| {
            text.parse::<u32>().ok()?.checked_sub(1).filter(|&at| at < side)
        };
        let cell =
            index(y, self.settings.height)? * self.settings.width + index(x, self.settings.width)?;
        let of = self.palette.placeable.iter().find(|&of| self.game.of(of).name == name)?;
        Some((cell as usize, self.palette.character(of)?))
    }
}
