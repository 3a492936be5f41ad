//! Turning a value into a link's code, and back.

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::envelope::{self, LinkError, MAX_LINK_BYTES};
use super::kind::{LinkKind, PACKED, Tag};
use crate::reading::ParseError;

/// A value that a link can hold. It is stored in postcard's format, which goes by the order of
/// fields and variants, so that order must never change.
pub trait Link: Serialize + DeserializeOwned {
    const KIND: LinkKind;

    /// Refuses what is outside the game's limits. Anyone can forge a link.
    fn check(&self) -> Result<(), ParseError>;

    /// What follows the marker in a URL.
    fn code(&self) -> String {
        Payload { kind: Self::KIND, value: encode(self) }.code()
    }

    /// Reads a URL or a bare code.
    fn from_link(link: &str) -> Result<Self, LinkError> {
        Payload::open(link)?.decode()
    }
}

/// What a link holds, before it is decoded.
pub struct Payload {
    pub kind: LinkKind,
    pub value: Vec<u8>,
}

impl Payload {
    /// Reads a URL or a bare code.
    pub fn open(link: &str) -> Result<Self, LinkError> {
        let (tag, value) = match split_number(&envelope::open(link)?)? {
            (PACKED, rest) => {
                let plain =
                    decompress_to_vec_with_limit(&decode::<Vec<u8>>(&rest)?, MAX_LINK_BYTES)
                        .map_err(|_| LinkError::Illegal("it does not unpack within 1 MB".into()))?;
                split_number(&plain).map(|(number, value)| (Tag::Packed(number), value))?
            }
            (number, value) => (Tag::Plain(number), value),
        };
        let kind = LinkKind::ALL.iter().find(|kind| kind.tag == tag).ok_or(LinkError::Newer)?;
        Ok(Self { kind: *kind, value })
    }

    pub fn code(&self) -> String {
        let (Tag::Plain(number) | Tag::Packed(number)) = self.kind.tag;
        let mut bytes = [&encode(&number)[..], &self.value].concat();
        if self.kind.is_packed() {
            bytes = [encode(&PACKED), encode(&compress_to_vec(&bytes, 9))].concat();
        }
        envelope::seal(&bytes)
    }

    pub fn decode<T: Link>(&self) -> Result<T, LinkError> {
        match (self.kind.is_packed(), T::KIND.is_packed()) {
            _ if self.kind == T::KIND => {}
            (false, true) => return Err(self.is_not("something of this game")),
            (true, false) => {
                let found = "something of another game";
                return Err(LinkError::OtherKind { found, wanted: T::KIND.noun });
            }
            _ => return Err(self.is_not(T::KIND.noun)),
        }
        let value: T = decode(&self.value)?;
        value.check().map_err(|error| LinkError::Illegal(error.to_string()))?;
        Ok(value)
    }

    pub fn is_not(&self, wanted: &'static str) -> LinkError {
        LinkError::OtherKind { found: self.kind.noun, wanted }
    }
}

fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("it is plain data")
}

/// The checksum held, so what cannot be read was added in a later release.
fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, LinkError> {
    postcard::from_bytes(bytes).map_err(|_| LinkError::Newer)
}

fn split_number(bytes: &[u8]) -> Result<(u32, Vec<u8>), LinkError> {
    let (number, rest) = postcard::take_from_bytes(bytes).map_err(|_| LinkError::Newer)?;
    Ok((number, rest.to_vec()))
}
