//! `solarium serve`, which is also the default command.

use std::io::{self, ErrorKind, IsTerminal};
use std::net::{Ipv4Addr, SocketAddr, TcpListener};

use super::data::{DataFlag, bad_data_folder};
use super::error::{CliError, CliResult};
use super::ice::IceFlags;
use super::public_url::PublicUrl;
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
    data: DataFlag,
    /// Take visitors' addresses, for rate limits, from a proxy's X-Forwarded-For header
    #[arg(long)]
    behind_proxy: bool,
    #[command(flatten)]
    public_url: PublicUrl,
    #[command(flatten)]
    ice: IceFlags,
    /// Do not open the browser, which happens when run from a terminal
    #[arg(long)]
    no_open: bool,
}

pub fn run(args: &Args) -> CliResult {
    let (folder, ice) = (args.data.folder()?, args.ice.servers()?);
    let listener = TcpListener::bind((&*args.host, args.port)).map_err(|e| bind_error(args, &e))?;
    let address = listener.local_addr().map_err(|error| CliError::system("listening", error))?;
    let server = Server::open(&folder).map_err(|error| bad_data_folder(&folder, error))?;
    let url = url_of(address);
    report::line(&url)?;
    let (secret, data) = (&server.secret, folder.0.display());
    report::note(format_args!(
        "Your host link, for studies and moderation (keep it private):\n  \
         {url}#/studies?secret={secret}\nData are kept in {data}"
    ));
    if io::stdout().is_terminal() {
        report::note("Solarium is running. Ctrl-C stops it.");
        if !args.no_open {
            // With no browser to be had, the printed address still serves.
            let _ = open::that_detached(&url);
        }
    }
    let served = server.serve(listener, args.behind_proxy, args.public_url.public_url.clone(), ice);
    served.map_err(|error| CliError::system("serving", error))
}

fn url_of(mut address: SocketAddr) -> String {
    if address.ip().is_unspecified() {
        address.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    format!("http://{address}/")
}

fn bind_error(Args { host, port, .. }: &Args, error: &io::Error) -> CliError {
    let advice = "choose another, or let --port 0 pick a free one";
    let bad_port = |why| CliError::bad_input(format!("--port {port}"), format!("{why}; {advice}"));
    match error.kind() {
        ErrorKind::AddrInUse => {
            bad_port(format!("already in use on {host}, perhaps by another Solarium"))
        }
        ErrorKind::PermissionDenied => bad_port("not open to this user".into()),
        _ => CliError::bad_input(format!("--host {host}"), format!("cannot listen there: {error}")),
    }
}
