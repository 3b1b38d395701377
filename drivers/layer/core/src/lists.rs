//! Display lists. A list means a texture or another list by the name that it has when the list runs,
//! and the layer must see what it binds. So a list is kept in parts: runs of commands that the host
//! compiled, and between them the commands that the layer carries out.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::Arc;

use glvet_registry::{Profile, gl};

use crate::arrays::list_offsets;
use crate::context::Call;
use crate::host::{self, Error};
use crate::kind::Kind;
use crate::lock;
use crate::name_table::Counter;
use crate::pool::Pool;

/// The least that GL allows, and what hosts have.
const MAX_NESTING: u32 = 64;

/// A list of the host's.
struct HostList {
    name: u32,
    pool: Arc<Pool>,
}

impl Drop for HostList {
    fn drop(&mut self) {
        self.pool.discard(Kind::List, [self.name as usize]);
    }
}

enum Part {
    Host(HostList),
    Command(Box<dyn Fn(&mut Call) + Send + Sync>),
    Call(u32),
    /// Offsets from the list base.
    CallEach(Vec<u32>),
    /// A list whose parts the host's part before it calls, and which must outlive that.
    Inlined(#[expect(dead_code, reason = "it is only kept alive")] Arc<[Part]>),
}

/// The lists of a share group.
#[derive(Default)]
pub struct Lists {
    named: BTreeMap<u32, Arc<[Part]>>,
    counter: Counter,
}

impl Lists {
    /// The host's list that carries the label.
    pub fn host(&self, name: u32) -> Option<u32> {
        match self.named.get(&name)?.first()? {
            Part::Host(list) => Some(list.name),
            _ => None,
        }
    }
}

struct Compilation {
    name: u32,
    mode: u32,
    parts: Vec<Part>,
    /// Whether it has compiled a glBegin and not yet its glEnd.
    has_begun: bool,
}

#[derive(Default)]
pub struct ListState {
    compilation: Option<Compilation>,
    pub base: u32,
    nesting: u32,
}

impl ListState {
    pub fn is_compiling(&self) -> bool {
        self.compilation.is_some()
    }

    pub fn compiled_name(&self) -> u32 {
        self.compilation
            .as_ref()
            .map_or(0, |compilation| compilation.name)
    }
}

impl Call<'_> {
    fn has_lists(&self) -> bool {
        self.features.profile == Profile::Compatibility
    }

    fn host_list(&self) -> HostList {
        HostList {
            name: host::glGenLists(1),
            pool: self.pool.clone(),
        }
    }

    fn resume(&mut self, mut compilation: Compilation) {
        let list = self.host_list();
        host::glNewList(list.name, compilation.mode);
        compilation.parts.push(Part::Host(list));
        self.state.lists.compilation = Some(compilation);
    }

    /// Makes GL calls of the layer's own, which a list that is being compiled must not take.
    pub fn outside_list(&mut self, work: impl FnOnce(&mut Self)) {
        let Some(compilation) = self.state.lists.compilation.take() else {
            return work(self);
        };
        host::glEndList();
        work(self);
        self.resume(compilation);
    }

    /// Adds a part to the list that is being compiled, and runs it if the mode says so.
    fn compile(&mut self, part: Part) {
        if let Some(mut compilation) = self.state.lists.compilation.take() {
            host::glEndList();
            if compilation.mode == gl::COMPILE_AND_EXECUTE {
                self.run(&part);
            }
            compilation.parts.push(part);
            self.resume(compilation);
        }
    }

    /// Carries out a command that lists take.
    pub fn compile_or_run(&mut self, command: impl Fn(&mut Call) + Send + Sync + 'static) {
        match self.state.lists.is_compiling() {
            true => self.compile(Part::Command(Box::new(command))),
            false => command(self),
        }
    }

    /// Goes with a command that the host may compile or may run at once. Doing `work` at the wrong
    /// one of those times must be harmless.
    pub fn run_and_compile(&mut self, work: impl Fn(&mut Call) + Send + Sync + 'static) {
        self.outside_list(|call| work(call));
        if self.state.lists.is_compiling() {
            self.compile(Part::Command(Box::new(work)));
        }
    }

    fn run(&mut self, part: &Part) {
        match part {
            Part::Host(list) => {
                host::glCallList(list.name);
                self.state.may_have_begun = true;
            }
            Part::Command(command) => {
                if self.is_outside_begin() {
                    command(self);
                }
            }
            Part::Call(name) => self.run_list(*name),
            Part::CallEach(offsets) => {
                let base = self.state.lists.base;
                offsets
                    .iter()
                    .for_each(|offset| self.run_list(base.wrapping_add(*offset)));
            }
            Part::Inlined(_) => {}
        }
    }

    fn list(&self, name: u32) -> Option<Arc<[Part]>> {
        lock(&self.group.lists).named.get(&name).cloned()
    }

    fn run_list(&mut self, name: u32) {
        if let Some(list) = self
            .list(name)
            .filter(|_| self.state.lists.nesting < MAX_NESTING)
        {
            self.state.lists.nesting += 1;
            list.iter().for_each(|part| self.run(part));
            self.state.lists.nesting -= 1;
        }
    }

    /// Between a glBegin and glEnd that really run, the host's part cannot be ended. It then calls
    /// the parts that the list has now, which can hold nothing but vertices.
    fn inline(&mut self, name: u32, nesting: u32) {
        let Some(list) = self.list(name).filter(|_| nesting < MAX_NESTING) else {
            return;
        };
        list.iter()
            .for_each(|part| self.inline_part(part, nesting + 1));
        if let Some(compilation) = &mut self.state.lists.compilation {
            compilation.parts.push(Part::Inlined(list));
        }
    }

    fn inline_part(&mut self, part: &Part, nesting: u32) {
        let base = self.state.lists.base;
        match part {
            Part::Host(list) => host::glCallList(list.name),
            Part::Call(name) => self.inline(*name, nesting),
            Part::CallEach(offsets) => offsets
                .iter()
                .for_each(|offset| self.inline(base.wrapping_add(*offset), nesting)),
            Part::Command(_) | Part::Inlined(_) => {}
        }
    }

    fn call(&mut self, part: Part) {
        match &self.state.lists.compilation {
            None => self.run(&part),
            Some(Compilation {
                mode: gl::COMPILE_AND_EXECUTE,
                has_begun: true,
                ..
            }) => self.inline_part(&part, 0),
            Some(_) => self.compile(part),
        }
    }

    pub fn call_list(&mut self, name: u32) {
        match self.has_lists() && name != 0 {
            true => self.call(Part::Call(name)),
            false => host::glCallList(0),
        }
    }

    /// # Safety
    ///
    /// `lists` is null, or has `count` elements of that type.
    pub unsafe fn call_lists(&mut self, count: i32, kind: u32, lists: *const c_void) {
        // SAFETY: the caller vouches for it.
        match unsafe { list_offsets(count, kind, lists) }.filter(|_| self.has_lists()) {
            Some(offsets) => self.call(Part::CallEach(offsets)),
            // SAFETY: the host reads no element, and raises the error.
            None => unsafe { host::glCallLists(count.min(0), kind, lists) },
        }
    }

    pub fn list_base(&mut self, base: u32) {
        self.compile_or_run(move |call| {
            host::glListBase(base);
            call.state.lists.base = base;
        });
    }

    pub fn begin(&mut self, mode: u32) {
        host::glBegin(mode);
        self.state.may_have_begun = true;
        self.set_begun(true);
    }

    pub fn end(&mut self) {
        host::glEnd();
        self.set_begun(false);
    }

    fn set_begun(&mut self, has_begun: bool) {
        if let Some(compilation) = &mut self.state.lists.compilation {
            compilation.has_begun = has_begun;
        }
    }

    pub fn new_list(&mut self, name: u32, mode: u32) {
        let is_legal = name != 0 && matches!(mode, gl::COMPILE | gl::COMPILE_AND_EXECUTE);
        match is_legal && self.has_lists() && !self.state.lists.is_compiling() {
            true => self.resume(Compilation {
                name,
                mode,
                parts: Vec::new(),
                has_begun: false,
            }),
            // The host refuses it.
            false => host::glNewList(name, mode),
        }
    }

    pub fn end_list(&mut self) {
        host::glEndList();
        if let Some(Compilation { name, parts, .. }) = self.state.lists.compilation.take() {
            lock(&self.group.lists).named.insert(name, parts.into());
        }
    }

    pub fn gen_lists(&mut self, range: i32) -> u32 {
        if range <= 0 || !self.has_lists() {
            return host::glGenLists(range);
        }
        // Each gets an empty list of the host's, which can take a label.
        let first_host = host::glGenLists(range);
        if first_host == 0 {
            return 0;
        }
        let Lists { named, counter } = &mut *lock(&self.group.lists);
        let compiled = self.state.lists.compiled_name();
        let first = counter.take(range as u32, |name| {
            name == compiled || named.contains_key(&name)
        });
        for offset in 0..range as u32 {
            let list = HostList {
                name: first_host + offset,
                pool: self.pool.clone(),
            };
            named.insert(first + offset, Arc::new([Part::Host(list)]));
        }
        first
    }

    pub fn is_list(&mut self, name: u32) -> u8 {
        match self.has_lists() {
            true => self.list(name).is_some().into(),
            false => host::glIsList(0),
        }
    }

    pub fn delete_lists(&mut self, first: u32, range: i32) {
        if !self.has_lists() {
            return host::glDeleteLists(0, 0);
        }
        let Ok(range) = u32::try_from(range) else {
            return host::raise(Error::InvalidValue);
        };
        let named = &mut lock(&self.group.lists).named;
        let names = named.range(first..).map(|(&name, _)| name);
        for name in Vec::from_iter(names.take_while(|name| name - first < range)) {
            named.remove(&name);
        }
    }
}
