//! A share group's names for one kind of object, and the host's name for each.

use std::collections::VecDeque;

use fnv::FnvHashMap;

/// How many deleted names are remembered, for the queries of objects that are still attached.
const REMEMBERED: usize = 4096;

/// Hands out names in rising order, so that a deleted one does not soon come back.
#[derive(Default)]
pub struct Counter(u32);

impl Counter {
    /// The first of `count` free names in a row.
    pub fn take(&mut self, count: u32, is_taken: impl Fn(u32) -> bool) -> u32 {
        let mut run = 0;
        while run < count {
            self.0 = self.0.wrapping_add(1);
            run = if self.0 == 0 || is_taken(self.0) {
                0
            } else {
                run + 1
            };
        }
        self.0 - (count - 1)
    }
}

/// The names of one kind.
#[derive(Default)]
pub struct Names {
    to_host: FnvHashMap<u32, u32>,
    from_host: FnvHashMap<u32, u32>,
    /// The host's names that are only in `from_host` now, the oldest first.
    deleted: VecDeque<u32>,
    counter: Counter,
}

impl Names {
    pub fn insert(&mut self, name: u32, host: u32) {
        self.to_host.insert(name, host);
        self.from_host.insert(host, name);
    }

    /// Gives the objects names in a row, and returns the first.
    pub fn add(&mut self, hosts: impl ExactSizeIterator<Item = u32>) -> u32 {
        let count = hosts.len() as u32;
        let first = self
            .counter
            .take(count, |name| self.to_host.contains_key(&name));
        (first..)
            .zip(hosts)
            .for_each(|(name, host)| self.insert(name, host));
        first
    }

    pub fn remove(&mut self, name: u32) -> Option<u32> {
        let host = self.to_host.remove(&name)?;
        self.deleted.push_back(host);
        if self.deleted.len() > REMEMBERED
            && let Some(oldest) = self.deleted.pop_front()
            && self.host(self.name(oldest)) != Some(oldest)
        {
            self.from_host.remove(&oldest);
        }
        Some(host)
    }

    pub fn host(&self, name: u32) -> Option<u32> {
        self.to_host.get(&name).copied()
    }

    pub fn name(&self, host: u32) -> u32 {
        self.from_host.get(&host).copied().unwrap_or(0)
    }

    pub fn hosts(&self) -> impl Iterator<Item = usize> {
        self.to_host.values().map(|&host| host as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_of_names_steps_over_taken_ones_and_over_zero() {
        assert_eq!(Counter(0).take(3, |name| name == 3), 4);
        assert_eq!(Counter(u32::MAX - 1).take(2, |_| false), 1);
    }

    #[test]
    fn only_the_latest_deleted_names_are_remembered() {
        let mut names = Names::default();
        for host in 0..=REMEMBERED as u32 + 1 {
            let name = names.add([host + 100].into_iter());
            names.remove(name);
            if host == 0 {
                // The host gives the same name to an object that stays.
                names.insert(u32::MAX, 100);
            }
        }
        assert_eq!(
            [100, 101, 102].map(|host| names.name(host)),
            [u32::MAX, 0, 3]
        );
    }
}
