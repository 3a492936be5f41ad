//! A visitor's address, as a reverse proxy reports it.

use std::net::IpAddr;
use std::sync::Once;

use axum::http::HeaderMap;

use crate::server::error::log;

/// The headers that show that a request came through a proxy. Only the first is read.
const PROXY_HEADERS: [&str; 3] = ["x-forwarded-for", "forwarded", "x-real-ip"];
const WARNING: &str = "warning: the proxy's X-Forwarded-For header is missing or does not end in an \
    address, such as 192.0.2.1, 192.0.2.1:443 or [2001:db8::1]:443. Visitors without one share the \
    proxy's rate limits.";

pub fn is_proxied(headers: &HeaderMap) -> bool {
    PROXY_HEADERS.iter().any(|&name| headers.contains_key(name))
}

/// The visitor's address. The host is warned the first time that a proxied request has none.
pub fn visitor(headers: &HeaderMap) -> Option<IpAddr> {
    static WARNED: Once = Once::new();
    let header = headers.get_all("x-forwarded-for").iter().next_back();
    // The last entry is the proxy's own; anyone can write the others.
    let address = header.and_then(|header| parse(header.to_str().ok()?.rsplit(',').next()?));
    if address.is_none() && is_proxied(headers) {
        // The header is not quoted, since no address may reach a log.
        WARNED.call_once(|| log(WARNING));
    }
    address
}

/// Reads an address, with or without brackets, quotes and a port.
fn parse(entry: &str) -> Option<IpAddr> {
    let entry = entry.trim().trim_matches('"');
    let address = |text: &str| {
        text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text).parse().ok()
    };
    address(entry).or_else(|| {
        let (host, port) = entry.rsplit_once(':')?;
        port.parse::<u16>().ok().and(address(host))
    })
}

#[cfg(test)]
mod tests {
    use std::net::SocketAddr;

    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::cases(256))]

        #[test]
        fn an_address_reads_the_same_with_a_port_or_quotes(ip: IpAddr, port: u16) {
            let with_port = SocketAddr::new(ip, port);
            for entry in [format!(" {ip}"), format!("{with_port}"), format!("\"{with_port}\"")] {
                prop_assert_eq!(parse(&entry), Some(ip));
            }
        }
    }

    #[test]
    fn brackets_need_no_port_and_other_text_is_no_address() {
        assert_eq!(parse("[2001:db8::1]"), "2001:db8::1".parse().ok());
        for entry in ["", "unknown", "unix:", "192.0.2.1:http", "192.0.2.1:65536", "[::1", "a:1"] {
            assert_eq!(parse(entry), None, "{entry}");
        }
    }
}
