//! The signals that ask the server to stop.

use std::future::poll_fn;
use std::io;
use std::task::{Context, Poll};

/// Says whether one kind of signal has come. Windows has a type for each kind.
type Listener = Box<dyn FnMut(&mut Context) -> Poll<Option<()>>>;

/// Catches the signals to stop, which would otherwise end the process at once.
pub struct StopSignals(Vec<Listener>);

impl StopSignals {
    #[cfg(unix)]
    pub fn listen() -> io::Result<Self> {
        use tokio::signal::unix::{SignalKind, signal};

        // Closing the terminal sends a hang-up.
        let hang_up = (!is_under_nohup()).then(SignalKind::hangup);
        let listen = |kind| -> io::Result<Listener> {
            let mut signals = signal(kind)?;
            Ok(Box::new(move |context| signals.poll_recv(context)))
        };
        let kinds = [SignalKind::interrupt(), SignalKind::terminate()].into_iter().chain(hang_up);
        kinds.map(listen).collect::<io::Result<_>>().map(Self)
    }

    #[cfg(windows)]
    pub fn listen() -> io::Result<Self> {
        use tokio::signal::windows::{ctrl_break, ctrl_c, ctrl_close, ctrl_shutdown};

        let (mut interrupt, mut stop) = (ctrl_c()?, ctrl_break()?);
        let (mut close, mut shutdown) = (ctrl_close()?, ctrl_shutdown()?);
        Ok(Self(vec![
            Box::new(move |context| interrupt.poll_recv(context)),
            Box::new(move |context| stop.poll_recv(context)),
            Box::new(move |context| close.poll_recv(context)),
            Box::new(move |context| shutdown.poll_recv(context)),
        ]))
    }

    /// Waits for the next signal of any kind.
    pub async fn next(&mut self) {
        poll_fn(|context| {
            let has_come = self.0.iter_mut().any(|listener| listener(context).is_ready());
            if has_come { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
    }
}

/// Whether the process started with hang-ups ignored. Listening for them would undo that.
#[cfg(unix)]
fn is_under_nohup() -> bool {
    use std::io::IsTerminal;

    // Linux lists the ignored signals as bits, of which the hang-up's is the lowest.
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    match ignored.and_then(|bits| u128::from_str_radix(bits.trim(), 16).ok()) {
        Some(bits) => bits & 1 == 1,
        // Elsewhere, the sign is that `nohup` takes both outputs away from the terminal.
        None => !io::stdout().is_terminal() && !io::stderr().is_terminal(),
    }
}
