//! The STUN and TURN servers that a host names. Without them, browsers contact none.

use std::time::{SystemTime, UNIX_EPOCH};

use hmac::{Hmac, KeyInit, Mac};
use sha1::Sha1;

use crate::duel::messages::IceServer;
use crate::reading::to_base64;

/// Long enough for an evening. A player gets new ones with each connection.
const CREDENTIAL_SECONDS: u64 = 12 * 3600;

#[derive(Default)]
pub struct IceServers {
    pub urls: Vec<String>,
    /// What coturn has as its `static-auth-secret`.
    pub turn_secret: String,
}

impl IceServers {
    /// The credentials are those of coturn's REST API: a time of expiry, and its signature.
    pub fn for_player(&self) -> Vec<IceServer> {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs();
        let username = format!("{}:solarium", now + CREDENTIAL_SECONDS);
        let mac =
            Hmac::<Sha1>::new_from_slice(self.turn_secret.as_bytes()).expect("any key will do");
        let credential = to_base64(&mac.chain_update(&username).finalize().into_bytes());
        let server = |urls: &String| IceServer {
            urls: urls.clone(),
            username: username.clone(),
            credential: credential.clone(),
        };
        self.urls.iter().map(server).collect()
    }
}
