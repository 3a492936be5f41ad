//! The web server: the embedded page, with the headers that let it use threads, and the routes for
//! studies, boards, duels and links' previews.

mod api;
mod database;
mod error;
mod folder;
mod forwarded;
mod limits;
pub mod page;
pub mod pictures;
mod preview;
mod rooms;
mod signals;
mod store;

use std::io;
use std::net::{SocketAddr, TcpListener};
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::routing::get;
use axum::serve::ListenerExt;
use futures_util::future::select;
use tokio::runtime::Runtime;
use tokio::sync::oneshot;
use tokio::time::timeout;
use tower_http::set_header::SetResponseHeaderLayer;

use self::database::{Database, Writer};
pub use self::folder::{DataFolder, FolderError};
use self::limits::Limits;
pub use self::rooms::IceServers;
use self::rooms::Rooms;
use self::signals::StopSignals;

/// The threads that check replays and read the database. More would only take memory.
const BLOCKING_THREADS: usize = 16;
/// A lecture hall connects at once, and the standard library's 128 would make most of it wait.
const BACKLOG: i32 = 4096;
/// How long a stopping server waits for requests under way. With the database's own wait of five
/// seconds, it stays under the ten after which Docker kills it.
const GRACE_PERIOD: Duration = Duration::from_secs(4);

/// An open database, and the threads that will serve it. However it is dropped, it leaves the
/// database as one file.
pub struct Server {
    pub secret: String,
    signals: StopSignals,
    // Fields are dropped in order, and the writer must outlive all that uses the database.
    database: Database,
    runtime: Runtime,
    _writer: Writer,
}

impl Server {
    /// From here on, a signal to stop waits for [`Server::serve`] instead of ending the process.
    pub fn open(folder: &DataFolder) -> Result<Self, FolderError> {
        let mut builder = tokio::runtime::Builder::new_multi_thread();
        let runtime = builder.max_blocking_threads(BLOCKING_THREADS).enable_all().build()?;
        let signals = runtime.block_on(async { StopSignals::listen() })?;
        let mut db = folder.open_for_writing()?;
        store::leaderboard::add_presets(&mut db)?;
        let secret = folder.secret()?;
        let (database, _writer) = Database::start(db, folder)?;
        Ok(Self { secret, signals, database, runtime, _writer })
    }

    /// Serves until a signal says to stop. Requests under way may then finish, unless another
    /// signal comes.
    pub fn serve(
        mut self,
        listener: TcpListener,
        behind_proxy: bool,
        public_url: Option<String>,
        ice: IceServers,
    ) -> io::Result<()> {
        // Each connection is an open file, and the usual allowance is 1,024. Fewer still serve.
        let _ = rlimit::increase_nofile_limit(16_384);
        socket2::SockRef::from(&listener).listen(BACKLOG)?;
        listener.set_nonblocking(true)?;
        let direct_port = (!behind_proxy).then_some(listener.local_addr()?.port());
        self.runtime.block_on(async {
            let limits = Arc::new(Limits::new(behind_proxy));
            tokio::spawn(limits::forget_idle_every_minute(limits.clone()));
            let rooms = Arc::new(Rooms::new(ice));
            tokio::spawn(rooms.clone().keep_time());
            let site = preview::Site { public_url: public_url.clone(), direct_port };
            let mut router = Router::new()
                .nest(
                    "/api",
                    api::routes(self.database, &self.secret, limits.clone(), rooms.clone()),
                )
                .merge(preview::routes(site, limits))
                .fallback_service(get(page::respond).with_state(public_url));
            for (name, value) in page::headers() {
                router = router.layer(SetResponseHeaderLayer::if_not_present(name, value));
            }
            let service = router.into_make_service_with_connect_info::<SocketAddr>();
            let (stop, stopped) = oneshot::channel::<()>();
            // A duel's inputs are tiny, and must not wait to be sent with others.
            let listener = tokio::net::TcpListener::from_std(listener)?
                .tap_io(|tcp| drop(tcp.set_nodelay(true)));
            let serving = axum::serve(listener, service)
                .with_graceful_shutdown(async { drop(stopped.await) });
            let serving = tokio::spawn(serving.into_future());
            self.signals.next().await;
            drop(stop);
            rooms.close().await;
            // A request that is cut off was not acknowledged, so the page sends it again.
            let _ = timeout(GRACE_PERIOD, select(serving, pin!(self.signals.next()))).await;
            Ok(())
        })
    }
}
