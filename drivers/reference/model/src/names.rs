//! Name spaces, and references that remember the name that they came by.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::versions::CORE;
use crate::{Choice, Error, Gl, Object, Result, Shared, Version, require};

const HIGHEST_NAME: u32 = 70_000;

/// Which free name Gen gives.
#[derive(Clone, Copy)]
pub(crate) enum Order {
    /// The next after the last that it gave.
    Rising,
    Lowest,
    Highest,
}

impl Gl<'_> {
    pub(crate) fn name_order(&self) -> Order {
        match (self.takes(Choice::LowNames), self.takes(Choice::HighNames)) {
            (true, _) => Order::Lowest,
            (_, true) => Order::Highest,
            _ => Order::Rising,
        }
    }
}

/// How a command says which object it means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selector {
    /// The one that is bound to this target.
    Target(u32),
    /// The one with this name, as in direct state access.
    Name(u32),
}

impl From<u32> for Selector {
    fn from(target: u32) -> Self {
        Selector::Target(target)
    }
}

impl Selector {
    /// What a command raises for an object whose target it does not take.
    pub(crate) fn wrong_target(self) -> Error {
        match self {
            Selector::Target(_) => Error::InvalidEnum,
            Selector::Name(_) => Error::InvalidOperation,
        }
    }
}

pub(crate) struct Named<T> {
    pub name: u32,
    pub object: Shared<T>,
}

impl<T> Clone for Named<T> {
    fn clone(&self) -> Self {
        Self {
            name: self.name,
            object: self.object.clone(),
        }
    }
}

impl<T> PartialEq for Named<T> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && Arc::ptr_eq(&self.object, &other.object)
    }
}

/// A generated name has no object until it is bound.
pub(crate) struct Names<T> {
    entries: BTreeMap<u32, Option<Shared<T>>>,
    last: u32,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self {
            entries: BTreeMap::new(),
            last: 0,
        }
    }
}

impl<T> Names<T> {
    pub fn generate(&mut self, order: Order) -> u32 {
        let (mut name, step) = match order {
            Order::Rising => (self.last.wrapping_add(1), 1),
            Order::Lowest => (1, 1),
            Order::Highest => (HIGHEST_NAME, -1),
        };
        while name == 0 || self.entries.contains_key(&name) {
            name = name.wrapping_add_signed(step);
        }
        self.entries.insert(name, None);
        self.last = name;
        name
    }

    /// The core profile binds only names that are in use.
    pub fn check_bindable(&self, name: u32, version: Version) -> Result {
        let known = name == 0 || self.entries.contains_key(&name);
        require(known || !version.is_in(CORE), Error::InvalidOperation)
    }

    /// Whether the name is in use, and has no object yet.
    pub fn is_reserved(&self, name: u32) -> bool {
        self.entries.get(&name).is_some_and(Option::is_none)
    }

    /// A new name that has its object at once.
    pub fn create(&mut self, order: Order, object: T) -> u32 {
        let name = self.generate(order);
        self.set(name, Object::new(object)).name
    }

    pub fn find(&self, name: u32) -> Option<Named<T>> {
        Some(Named {
            name,
            object: self.entries.get(&name)?.clone()?,
        })
    }

    pub fn set(&mut self, name: u32, object: Shared<T>) -> Named<T> {
        self.entries.insert(name, Some(object.clone()));
        Named { name, object }
    }

    /// What binding the name refers to; `None` for 0.
    pub fn find_or_make(&mut self, name: u32, make: impl FnOnce() -> T) -> Option<Named<T>> {
        (name != 0).then(|| {
            self.find(name)
                .unwrap_or_else(|| self.set(name, Object::new(make())))
        })
    }

    /// Takes the object and keeps the name in use.
    pub fn take(&mut self, name: u32) -> Option<Named<T>> {
        Some(Named {
            name,
            object: self.entries.get_mut(&name)?.take()?,
        })
    }

    pub fn remove(&mut self, name: u32) -> Option<Named<T>> {
        Some(Named {
            name,
            object: self.entries.remove(&name)??,
        })
    }

    pub fn objects(&self) -> impl Iterator<Item = &Shared<T>> {
        self.entries.values().flatten()
    }
}

pub(crate) fn name_of<T>(binding: &Option<Named<T>>) -> u32 {
    binding.as_ref().map_or(0, |bound| bound.name)
}
