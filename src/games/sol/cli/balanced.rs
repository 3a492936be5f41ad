//! Prints characters' balance.

use crate::cli::error::CliResult;
use crate::cli::report;
use crate::games::sol::audit::Share;
use crate::games::sol::balanced::{Assessment, Axis, percent};

/// Prints a row for each character: its balance, and its place on the axes.
pub fn print<'a>(
    axes: &[Axis],
    names: impl IntoIterator<Item: ToString>,
    assessments: impl IntoIterator<Item = &'a Assessment>,
) -> CliResult {
    let most = |shares: &[Option<Share>; 3]| {
        let most = shares.iter().flatten().map(|share| share.value).reduce(f64::max);
        most.map(percent).unwrap_or_default()
    };
    let rows = names.into_iter().zip(assessments).map(|(name, each)| {
        let rarest = percent(each.casts.into_iter().fold(1.0, f64::min));
        let balance = [percent(each.whole.value), most(&each.without), most(&each.alone), rarest];
        let figure = |value: f64| format!("{value:.*}", if value < 10.0 { 2 } else { 0 });
        let style = axes.iter().map(|&axis| figure(each.style.on(axis)));
        std::iter::once(name.to_string()).chain(balance).chain(style).collect()
    });
    let titles = ["", "wins", "pair", "alone", "rarest"].into_iter();
    report::table(&titles.chain(axes.iter().map(|axis| axis.name())).collect::<Vec<_>>(), rows)?;
    report::line(
        "It wins so much with all three abilities, with its best pair, and with its best one alone.\n\
         rarest is its least used ability's share of the casts. A blank was not measured.",
    )
}
