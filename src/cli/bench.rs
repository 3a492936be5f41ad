use std::time::Instant;

use serde::Serialize;

use super::failure::{Failure, Outcome};
use super::report;
use crate::games::sol::benchmark::{Speeds, TimedRun, Timing};
use crate::games::sol::lanes::Width;

/// Measure how fast this machine simulates, against plain scalar code
#[derive(clap::Args)]
pub struct Args {
    /// Print JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Report {
    widths: Vec<String>,
    kernels: Vec<Speeds>,
    run_on_one_thread: Timing,
    run_on_two_threads: Timing,
    /// The kernel alone, on one thread, on all the characters of that run.
    run_kernel: Timing,
}

pub fn run(args: &Args) -> Outcome {
    let start = Instant::now();
    let clock = || start.elapsed().as_secs_f64();
    let pool = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        pool.map_err(|error| Failure::system("starting threads", error))
    };
    let widths = Width::available();
    let on_two = pool(2)?.install(|| TimedRun::default_run(&clock));
    let report = pool(1)?.install(|| {
        let on_one = TimedRun::default_run(&clock);
        Report {
            widths: widths
                .iter()
                .map(|width| format!("{} x{}", width.name, width.lanes()))
                .collect(),
            run_on_one_thread: on_one.timing,
            run_on_two_threads: on_two.timing,
            run_kernel: on_one.measured.time_lanes(&clock),
            kernels: on_one
                .workloads()
                .iter()
                .map(|workload| workload.race(&widths, &clock))
                .collect(),
        }
    });
    if args.json { report::json(&report) } else { print(&report) }
}

fn print(report: &Report) -> Outcome {
    let widths = report.widths.iter().map(String::as_str);
    let header: Vec<&str> = ["ns a tick, one core", "plain"].into_iter().chain(widths).collect();
    let rows = report.kernels.iter().map(|Speeds { workload, plain, lanes }| {
        let lanes = lanes.iter().map(|ns| format!("{ns:.1} ({:.1}x)", plain / ns));
        [format!("{workload} characters"), format!("{plain:.1}")].into_iter().chain(lanes).collect()
    });
    report::table(&header, rows)?;
    let Report { run_on_one_thread: one, run_on_two_threads: two, run_kernel: kernel, .. } = report;
    report::line(format_args!(
        "\nA default run takes {:.2} s on one thread ({:.2} of the kernel's speed) and {:.2} s on two ({:.2}x).",
        one.seconds,
        kernel.nanoseconds_per_tick() / one.nanoseconds_per_tick(),
        two.seconds,
        one.seconds / two.seconds,
    ))
}
