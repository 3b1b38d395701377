//! Walks the steps, and sends each to the thread on which its context is current.

use std::collections::BTreeMap;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Barrier, Mutex, MutexGuard};
use std::thread::{self, Scope};

use glvet_drivers::{ContextHandle, ContextRequest, DriverError};

use super::machine::{Flow, Machine, Stop};
use super::{AFTER_STEPS, Session};
use crate::outcome::Outcome;
use crate::program::{Action, ContextId, EglOptions, Lane, MAIN, Program, Step, Value};

type Job<'a> = Box<dyn FnOnce(&Mutex<Machine<'a>>) -> Flow + Send + 'a>;

const NO_PANIC: &str = "a panic ends the worker";

struct LiveContext<'a> {
    handle: ContextHandle,
    /// Jobs for its own thread, and their results.
    thread: Option<(Sender<Job<'a>>, Receiver<Flow>)>,
    was_current: bool,
}

struct Walker<'scope, 'env, 'a> {
    machine: &'env Mutex<Machine<'a>>,
    threads: &'scope Scope<'scope, 'env>,
    contexts: BTreeMap<ContextId, LiveContext<'a>>,
    current: ContextId,
    /// The context that is current on the worker's main thread.
    on_main: Option<ContextId>,
}

/// Runs the case in contexts of its own.
pub(super) fn run(session: &Session, program: &Program) -> Outcome {
    let (machine, ending) = walk(Machine::new(session, program), |walker| {
        let ending = walker
            .create(MAIN)
            .and_then(|()| walker.switch(MAIN))
            .and_then(|()| walker.machine().choose_config())
            .and_then(|()| walker.block(&program.steps));
        session.mark(AFTER_STEPS);
        walker.clear_away();
        ending
    });
    machine.finish(ending)
}

/// For a case that has no context steps.
pub(super) fn run_in_current_context(machine: Machine) -> (Machine, Flow) {
    let steps = &machine.program.steps;
    walk(machine, |walker| walker.block(steps))
}

fn walk<'a>(
    machine: Machine<'a>,
    route: impl FnOnce(&mut Walker<'_, '_, 'a>) -> Flow,
) -> (Machine<'a>, Flow) {
    let machine = Mutex::new(machine);
    let ending = thread::scope(|threads| {
        route(&mut Walker {
            machine: &machine,
            threads,
            contexts: BTreeMap::new(),
            current: MAIN,
            on_main: None,
        })
    });
    (machine.into_inner().expect(NO_PANIC), ending)
}

fn succeed(machine: &mut Machine, expected: &str, result: Result<(), DriverError>) -> Flow {
    result.map_err(|error| machine.abandon(expected, error))
}

fn create_with(
    machine: &mut Machine,
    request: ContextRequest,
    options: &EglOptions,
) -> Flow<Result<ContextHandle, DriverError>> {
    let driver = &machine.session.driver;
    if driver.egl().is_none() {
        return Err(Stop::Skip(
            "needs EGL for a context's config or attributes".into(),
        ));
    }
    let config = options
        .config
        .as_ref()
        .map(|config| machine.value(config))
        .transpose()?;
    let attributes = options
        .attributes
        .iter()
        .map(|each| Ok(machine.uint(each)?.cast_signed()));
    let attributes = attributes.collect::<Flow<Vec<_>>>()?;
    Ok(driver.create_egl_context(
        request,
        config.map(|config| config.int() as usize),
        &attributes,
    ))
}

impl<'env, 'a> Walker<'_, 'env, 'a> {
    fn machine(&self) -> MutexGuard<'env, Machine<'a>> {
        self.machine.lock().expect(NO_PANIC)
    }

    fn on_thread_of(
        &self,
        id: ContextId,
        job: impl FnOnce(&mut Machine<'a>) -> Flow + Send + 'a,
    ) -> Flow {
        let Some((jobs, results)) = self.thread_of(id) else {
            return job(&mut self.machine());
        };
        jobs.send(Box::new(|machine| {
            job(&mut machine.lock().expect(NO_PANIC))
        }))
        .expect(NO_PANIC);
        results.recv().expect(NO_PANIC)
    }

    fn thread_of(&self, id: ContextId) -> Option<&(Sender<Job<'a>>, Receiver<Flow>)> {
        self.contexts.get(&id)?.thread.as_ref()
    }

    /// Each lane has a machine of its own, so none waits for another once they have started.
    fn parallel(&mut self, lanes: &'a [Lane]) -> Flow {
        let before = self.current;
        lanes
            .iter()
            .try_for_each(|lane| self.switch(lane.context))?;
        let start = Arc::new(Barrier::new(lanes.len()));
        let (finished, outcomes) = channel();
        let mut on_this_thread = None;
        for (place, lane) in lanes.iter().enumerate() {
            let (machine, start, finished) =
                (self.machine().fork(lane), start.clone(), finished.clone());
            let job: Job = Box::new(move |_| {
                start.wait();
                let (machine, ending) = walk(machine, |walker| walker.block(&lane.steps));
                finished.send((place, machine)).expect(NO_PANIC);
                ending
            });
            match self.thread_of(lane.context) {
                Some((jobs, _)) => jobs.send(job).expect(NO_PANIC),
                None => on_this_thread = Some(job),
            }
        }
        let mut endings = Vec::from_iter(on_this_thread.map(|job| job(self.machine)));
        let threads = lanes.iter().filter_map(|lane| self.thread_of(lane.context));
        endings.extend(threads.map(|(_, results)| results.recv().expect(NO_PANIC)));
        for (place, machine) in BTreeMap::from_iter(outcomes.try_iter()) {
            self.machine().join(&lanes[place], machine);
        }
        endings.into_iter().collect::<Flow>()?;
        match self.contexts.contains_key(&before) {
            true => self.switch(before),
            false => Ok(()),
        }
    }

    fn block(&mut self, steps: &'a [Step]) -> Flow {
        steps.iter().try_for_each(|step| self.step(step))
    }

    fn step(&mut self, step: &'a Step) -> Flow {
        self.machine().enter(step);
        match &step.action {
            Action::If {
                condition,
                then,
                otherwise,
            } => {
                let holds = self.machine().value(condition)?.is_true();
                self.block(if holds { then } else { otherwise })
            }
            Action::For {
                counter,
                from,
                below,
                body,
            } => {
                let from = self.machine().value(from)?.int();
                let below = self.machine().value(below)?.int();
                (from..below).try_for_each(|turn| {
                    self.machine().set(*counter, Value::Int(turn));
                    self.block(body)
                })
            }
            Action::Parallel(lanes) => self.parallel(lanes),
            Action::CreateContext(id) => self.create(*id),
            Action::SwitchContext(id) => self.switch(*id),
            Action::DestroyContext(id) => self.destroy(*id),
            action => self.on_thread_of(self.current, move |machine| machine.perform(action)),
        }
    }

    fn create(&mut self, id: ContextId) -> Flow {
        let mut machine = self.machine();
        let (session, program) = (machine.session, machine.program);
        let wanted = &program.contexts[id];
        session.gl(wanted.api).map_err(Stop::Skip)?;
        let share = wanted.share.map(|other| self.contexts[&other].handle);
        let request = ContextRequest {
            api: wanted.api,
            share,
            surface: program.surface,
        };
        let created = match &wanted.egl {
            None => session.driver.create_context(request),
            Some(options) => create_with(&mut machine, request, options)?,
        };
        let handle = created.map_err(|error| match wanted.share {
            Some(other) if program.contexts[other].api != wanted.api => Stop::Skip(format!(
                "the driver does not share between these kinds of context: {error}"
            )),
            _ => machine.abandon("a new context", error),
        })?;
        machine.set_handle(id, handle);
        let thread = wanted.own_thread.then(|| {
            let ((jobs, inbox), (outbox, results)) = (channel::<Job>(), channel());
            let shared = self.machine;
            self.threads.spawn(move || {
                inbox
                    .into_iter()
                    .try_for_each(|job| outbox.send(job(shared)).ok())
            });
            (jobs, results)
        });
        self.contexts.insert(
            id,
            LiveContext {
                handle,
                thread,
                was_current: false,
            },
        );
        Ok(())
    }

    /// Whether it is current on its thread.
    fn is_current(&self, id: ContextId) -> bool {
        let context = &self.contexts[&id];
        match context.thread {
            Some(_) => context.was_current,
            None => self.on_main == Some(id),
        }
    }

    fn switch(&mut self, id: ContextId) -> Flow {
        let (context, is_current) = (&self.contexts[&id], self.is_current(id));
        let (handle, was_current) = (context.handle, context.was_current);
        let has_own_thread = context.thread.is_some();
        self.current = id;
        self.on_thread_of(id, move |machine| {
            machine.current = id;
            if !is_current {
                let made = machine.session.driver.make_current(Some(handle));
                // EGL 1.5 §3.7.3 lets a driver limit how many contexts are current.
                if has_own_thread && made.as_ref().is_err_and(DriverError::is_bad_access) {
                    let lacking = "needs a current context on each of two threads";
                    return Err(Stop::Skip(lacking.into()));
                }
                succeed(machine, "a current context", made)?;
            }
            if !was_current {
                machine.gl().listen();
            }
            Ok(())
        })?;
        let context = self.contexts.entry(id);
        context.and_modify(|context| context.was_current = true);
        if !has_own_thread {
            self.on_main = Some(id);
        }
        Ok(())
    }

    fn destroy(&mut self, id: ContextId) -> Flow {
        let (handle, is_current) = (self.contexts[&id].handle, self.is_current(id));
        let destroy = move |machine: &mut Machine| {
            let driver = &machine.session.driver;
            let released = match is_current {
                true => driver.make_current(None),
                false => Ok(()),
            };
            let destroyed = released.and_then(|()| driver.destroy_context(handle));
            succeed(machine, "the context to be destroyed", destroyed)
        };
        let result = match is_current {
            true => self.on_thread_of(id, destroy),
            false => destroy(&mut self.machine()),
        };
        self.on_main.take_if(|on_main| *on_main == id);
        self.contexts.remove(&id);
        result
    }

    fn clear_away(&mut self) {
        self.machine().step = None;
        for &id in self.contexts.keys().filter(|&&id| self.is_current(id)) {
            let finish = move |machine: &mut Machine| {
                machine.current = id;
                machine.wait_for_the_driver();
                Ok(())
            };
            self.on_thread_of(id, finish).ok();
        }
        self.machine().destroy_egl_objects();
        while let Some(&id) = self.contexts.keys().next_back() {
            // A failure is recorded, and the other contexts must still go.
            self.destroy(id).ok();
        }
    }
}
