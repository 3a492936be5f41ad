//! The web server: the embedded page, with the headers that let it use threads, and the routes for
//! studies and the leaderboard.

mod api;
mod assets;
mod database;
mod folder;
mod refusal;
mod store;

use std::io;
use std::net::{SocketAddr, TcpListener};

use axum::Router;
use axum::http::{HeaderName, HeaderValue};
use axum::routing::get;
use tower_http::set_header::SetResponseHeaderLayer;

use self::database::Database;
pub use self::folder::{Folder, FolderError};

const HEADERS: [(&str, &str); 6] = [
    // Browsers allow shared memory between workers only under these two.
    ("cross-origin-opener-policy", "same-origin"),
    ("cross-origin-embedder-policy", "require-corp"),
    ("cross-origin-resource-policy", "same-origin"),
    (
        "content-security-policy",
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; \
         object-src 'none'; base-uri 'none'",
    ),
    ("referrer-policy", "no-referrer"),
    ("x-content-type-options", "nosniff"),
];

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
                .fallback_service(get(assets::respond));
            for (name, value) in HEADERS {
                let (name, value) =
                    (HeaderName::from_static(name), HeaderValue::from_static(value));
                router = router.layer(SetResponseHeaderLayer::overriding(name, value));
            }
            let service = router.into_make_service_with_connect_info::<SocketAddr>();
            axum::serve(tokio::net::TcpListener::from_std(listener)?, service).await
        })
    }
}
