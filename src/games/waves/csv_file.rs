//! A mission as CSV, with a row for each group of enemies.

use std::collections::BTreeMap;

use super::mission::{MAX_WAVES, Mission, check_count};
use super::rules::{ENEMIES, EnemyType, POINTS, TYPES};
use super::wave::{MOST_IN_GROUP, Wave};
use crate::reading::{ParseError, Sheet, at_row, figure};

const COLUMNS: [&str; 4] = ["wave", "point", "type", "count"];

impl Mission {
    pub fn to_csv(&self) -> String {
        let mut csv = format!("{},health,speed,attack\n", COLUMNS.join(","));
        for (wave, number) in self.waves.iter().zip(1..) {
            // Or an empty wave would have no row to show that it is there.
            let nobody = (wave.size() == 0).then_some((1, 1, 0));
            for (point, kind, count) in wave.groups().chain(nobody) {
                let EnemyType { health, speed, attack, .. } = ENEMIES[kind - 1];
                csv += &format!("{number},{point},{kind},{count},{health},{speed},{attack}\n");
            }
        }
        csv
    }

    pub(super) fn from_csv(bytes: &[u8]) -> Result<Self, ParseError> {
        let limits = [1..=MAX_WAVES, 1..=POINTS, 1..=TYPES, 0..=MOST_IN_GROUP.into()];
        let mut waves: BTreeMap<usize, Vec<(usize, usize, u8)>> = BTreeMap::new();
        Sheet::read(bytes, &COLUMNS)?.each_row(COLUMNS, |row, cells| {
            let whole = |column: usize| {
                let (name, (least, most)) = (COLUMNS[column], limits[column].clone().into_inner());
                match figure(row, name, cells[column])? {
                    n if n.fract() == 0.0 && (least as f64..=most as f64).contains(&n) => {
                        Ok(n as usize)
                    }
                    n => Err(at_row(
                        row,
                        format!("{name} must be a whole number from {least} to {most}, but is {n}"),
                    )),
                }
            };
            let (groups, point, kind) = (waves.entry(whole(0)?).or_default(), whole(1)?, whole(2)?);
            if groups.iter().any(|&(at, of, _)| (at, of) == (point, kind)) {
                return Err(at_row(row, format!("type {kind} at point {point} is given twice")));
            }
            groups.push((point, kind, whole(3)? as u8));
            Ok(())
        })?;
        check_count(waves.len())?;
        match (1..=waves.len()).find(|number| !waves.contains_key(number)) {
            Some(missing) => {
                Err(ParseError::new("wave", format!("there is no row for wave {missing}")))
            }
            None => Ok(Self::plain(waves.values().map(|groups| Wave::of(groups)).collect())),
        }
    }
}
