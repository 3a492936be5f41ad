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
        use std::io::IsTerminal;

        use tokio::signal::unix::{SignalKind, signal};

        // Closing the terminal sends a hang-up. Under `nohup` there is no terminal, and the
        // hang-up must stay ignored.
        let hang_up = io::stderr().is_terminal().then(SignalKind::hangup);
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
