//! The web server: the embedded page, with the headers that let it use threads, and the routes for
//! studies and the leaderboard.

mod api;
mod database;
mod folder;
pub mod page;
mod refusal;
mod store;

use std::io;
use std::net::{SocketAddr, TcpListener};

use axum::Router;
use axum::routing::get;
use tower_http::set_header::SetResponseHeaderLayer;

use self::database::Database;
pub use self::folder::{Folder, FolderError};

/// For replays to check and for reading. More would only take memory.
const BLOCKING_THREADS: usize = 16;
/// A lecture hall connects at once, and the standard library's 128 would make most of it wait.
const BACKLOG: i32 = 4096;

pub struct Server {
    database: Database,
    pub secret: String,
}

impl Server {
    pub fn open(folder: &Folder) -> Result<Self, FolderError> {
        let mut connection = folder.open_for_writing()?;
        store::leaderboard::found(&mut connection)?;
        Ok(Self { secret: folder.secret()?, database: Database::start(connection, folder)? })
    }

    /// Serves until the process ends.
    pub fn serve(self, listener: TcpListener, behind_proxy: bool) -> io::Result<()> {
        // Each connection is an open file, and the usual allowance is 1,024. Fewer still serve.
        let _ = rlimit::increase_nofile_limit(16_384);
        socket2::SockRef::from(&listener).listen(BACKLOG)?;
        listener.set_nonblocking(true)?;
        let mut runtime = tokio::runtime::Builder::new_multi_thread();
        runtime.max_blocking_threads(BLOCKING_THREADS).enable_all().build()?.block_on(async {
            let mut router = Router::new()
                .nest("/api", api::routes(self.database, &self.secret, behind_proxy))
                .fallback_service(get(page::respond));
            for (name, value) in page::headers() {
                router = router.layer(SetResponseHeaderLayer::overriding(name, value));
            }
            let service = router.into_make_service_with_connect_info::<SocketAddr>();
            axum::serve(tokio::net::TcpListener::from_std(listener)?, service).await
        })
    }
}
