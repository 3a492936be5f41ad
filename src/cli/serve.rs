use std::io::{self, ErrorKind, IsTerminal};
use std::net::{Ipv4Addr, SocketAddr, TcpListener};

use super::data::{Data, unusable};
use super::error::{CliError, CliResult};
use super::report;
use crate::server::Server;

pub const DEFAULT_PORT: u16 = 7650;

/// Serve the playground, and open it in the browser
#[derive(clap::Args)]
pub struct Args {
    /// The port to listen on; 0 picks a free one
    #[arg(long, value_name = "P", default_value_t = DEFAULT_PORT)]
    port: u16,
    /// The address to listen on; 0.0.0.0 lets other machines in
    #[arg(long, value_name = "H", default_value = "127.0.0.1")]
    host: String,
    #[command(flatten)]
    data: Data,
    /// Take visitors' addresses, for rate limits, from a proxy's X-Forwarded-For header
    #[arg(long)]
    behind_proxy: bool,
    /// Do not open the browser, which happens when run from a terminal
    #[arg(long)]
    no_open: bool,
}

pub fn run(args: &Args) -> CliResult {
    let folder = args.data.folder()?;
    let listener =
        TcpListener::bind((args.host.as_str(), args.port)).map_err(|error| refuse(args, &error))?;
    let address = listener.local_addr().map_err(|error| CliError::system("listening", error))?;
    let server = Server::open(&folder).map_err(|error| unusable(&folder, error))?;
    let url = url_of(address);
    report::line(&url)?;
    report::note(format_args!(
        "Your host link, for studies and moderation (keep it private):\n  \
         {url}#/studies?secret={}\nData are kept in {}",
        server.secret,
        folder.0.display(),
    ));
    if io::stdout().is_terminal() {
        report::note("Solarium is running. Ctrl-C stops it.");
        if !args.no_open {
            // With no browser to be had, the printed address still serves.
            let _ = open::that_detached(&url);
        }
    }
    server.serve(listener, args.behind_proxy).map_err(|error| CliError::system("serving", error))
}

fn url_of(mut address: SocketAddr) -> String {
    if address.ip().is_unspecified() {
        address.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    format!("http://{address}/")
}

fn refuse(Args { host, port, .. }: &Args, error: &io::Error) -> CliError {
    let advice = "choose another, or let --port 0 pick a free one";
    match error.kind() {
        ErrorKind::AddrInUse => CliError::bad_input(
            format!("--port {port}"),
            format!("already in use on {host}, perhaps by another Solarium; {advice}"),
        ),
        ErrorKind::PermissionDenied => CliError::bad_input(
            format!("--port {port}"),
            format!("not open to this user; {advice}"),
        ),
        _ => CliError::bad_input(format!("--host {host}"), format!("cannot listen there: {error}")),
    }
}
