//! A mission as CSV, with a row for each group of enemies.

use std::collections::BTreeMap;

use super::rules::EnemyType;
use super::{ENEMIES, MAX_IN_GROUP, MAX_WAVES, Mission, POINTS, TYPES, Wave, check_count};
use crate::reading::{ParseError, Sheet, at_row, ensure, figure};

const COLUMNS: [&str; 4] = ["wave", "point", "type", "count"];

impl Mission {
    pub fn to_csv(&self) -> String {
        let mut csv = format!("{},health,speed,attack\n", COLUMNS.join(","));
        for (wave, number) in self.waves.iter().zip(1..) {
            // An empty wave gets a row with a count of 0, to show that it is there.
            let placeholder = (wave.size() == 0).then_some((1, 1, 0));
            for (point, kind, count) in wave.groups().chain(placeholder) {
                let EnemyType { health, speed, attack, .. } = ENEMIES[kind - 1];
                csv += &format!("{number},{point},{kind},{count},{health},{speed},{attack}\n");
            }
        }
        csv
    }

    pub(super) fn from_csv(bytes: &[u8]) -> Result<Self, ParseError> {
        let limits = [(1, MAX_WAVES), (1, POINTS), (1, TYPES), (0, MAX_IN_GROUP.into())];
        let mut waves: BTreeMap<usize, Vec<(usize, usize, u8)>> = BTreeMap::new();
        Sheet::read(bytes, &COLUMNS)?.each_row(COLUMNS, |row, cells| {
            let whole = |column: usize| {
                let (name, (min, max)) = (COLUMNS[column], limits[column]);
                let n = figure(row, name, cells[column])?;
                let is_valid = n.fract() == 0.0 && (min as f64..=max as f64).contains(&n);
                let wanted = format!("a whole number from {min} to {max}");
                ensure!(is_valid, format!("row {row}"), "{name} must be {wanted}, but is {n}");
                Ok::<_, ParseError>(n as usize)
            };
            let (groups, point, kind) = (waves.entry(whole(0)?).or_default(), whole(1)?, whole(2)?);
            if groups.iter().any(|&(at, of, _)| (at, of) == (point, kind)) {
                return Err(at_row(row, format!("type {kind} at point {point} is given twice")));
            }
            groups.push((point, kind, whole(3)? as u8));
            Ok(())
        })?;
        check_count(waves.len())?;
        for number in 1..=waves.len() {
            ensure!(waves.contains_key(&number), "wave", "there is no row for wave {number}");
        }
        Ok(Self::plain(waves.values().map(|groups| Wave::of(groups)).collect()))
    }
}
