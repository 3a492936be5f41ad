//! A limit on how many of something there are at once, in all and for each address.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::server::limits::Address;

#[derive(Default)]
struct Counts {
    total: usize,
    by_address: HashMap<Address, usize>,
}

/// Hands out permits.
#[derive(Clone)]
pub struct Capacity {
    what: &'static str,
    max: usize,
    max_per_address: usize,
    counts: Arc<Mutex<Counts>>,
}

/// It counts until it is dropped.
pub struct Permit(Capacity, Address);

impl Capacity {
    pub fn new(what: &'static str, max: usize, max_per_address: usize) -> Self {
        Self { what, max, max_per_address, counts: Arc::default() }
    }

    fn counts(&self) -> MutexGuard<'_, Counts> {
        self.counts.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn is_unused(&self) -> bool {
        self.counts().total == 0
    }

    pub fn take(&self, address: Address) -> Result<Permit, String> {
        let (Self { what, max, max_per_address, .. }, mut counts) = (self, self.counts());
        if counts.total >= *max {
            return Err(format!("the server is full: it has {max} {what}"));
        }
        if counts.by_address.get(&address) >= Some(max_per_address) {
            return Err(format!("one address can have at most {max_per_address} {what}"));
        }
        counts.total += 1;
        *counts.by_address.entry(address).or_default() += 1;
        Ok(Permit(self.clone(), address))
    }
}

impl Drop for Permit {
    fn drop(&mut self) {
        let mut counts = self.0.counts();
        counts.total -= 1;
        if let Some(left @ 1..) = counts.by_address.remove(&self.1).map(|count| count - 1) {
            counts.by_address.insert(self.1, left);
        }
    }
}
