//! What a bug is made of.

use crate::call::Call;
use crate::ffi::Command;

/// The driver that a bug is planted in.
#[derive(Clone, Copy, Debug)]
pub enum Host {
    Reference,
    ReferenceEvicting,
    /// For a rule that only the older versions have.
    ReferenceMinimal,
    Llvmpipe,
    Angle,
}

impl Host {
    pub(crate) fn profile(self) -> &'static str {
        match self {
            Host::Reference => "reference",
            Host::ReferenceEvicting => "reference-evicting",
            Host::ReferenceMinimal => "reference-minimal",
            Host::Llvmpipe => "llvmpipe",
            Host::Angle => "angle",
        }
    }
}

/// Runs in place of a call. The host sees the call only if the hook forwards it.
pub trait Hook: Fn(&mut Call) + Send + Sync + 'static {}
impl<F: Fn(&mut Call) + Send + Sync + 'static> Hook for F {}

struct Rule {
    commands: Vec<Command>,
    applies: Box<dyn Fn(&Call) -> bool + Send + Sync>,
    hook: Box<dyn Hook>,
}

pub struct Bug {
    pub(crate) name: String,
    pub(crate) clauses: Vec<&'static str>,
    pub(crate) host: Host,
    in_context: fn() -> bool,
    rules: Vec<Rule>,
}

/// A bug in the reference that breaks `clause`.
pub fn bug(name: impl Into<String>, clause: &'static str) -> Bug {
    Bug::new(name.into(), vec![clause])
}

/// A bug that a real driver had. It is planted in the reference, and names no clause.
pub(crate) fn real_bug(name: impl Into<String>) -> Bug {
    Bug::new(name.into(), Vec::new())
}

impl Bug {
    fn new(name: String, clauses: Vec<&'static str>) -> Self {
        Self {
            name,
            clauses,
            host: Host::Reference,
            in_context: || true,
            rules: Vec::new(),
        }
    }

    /// It breaks this clause too, whose own cases must also catch it.
    pub fn also(mut self, clause: &'static str) -> Self {
        self.clauses.push(clause);
        self
    }

    pub fn host(self, host: Host) -> Self {
        Self { host, ..self }
    }

    /// No hook runs unless the current context passes this test.
    pub fn only(self, in_context: fn() -> bool) -> Self {
        Self { in_context, ..self }
    }

    pub fn on(self, commands: impl AsRef<[Command]>, hook: impl Hook) -> Self {
        self.on_if(commands, |_| true, hook)
    }

    /// Of the hooks that apply to a call, only the first runs.
    pub fn on_if(
        mut self,
        commands: impl AsRef<[Command]>,
        applies: impl Fn(&Call) -> bool + Send + Sync + 'static,
        hook: impl Hook,
    ) -> Self {
        self.rules.push(Rule {
            commands: commands.as_ref().to_vec(),
            applies: Box::new(applies),
            hook: Box::new(hook),
        });
        self
    }

    pub(crate) fn hook_for(&self, call: &Call) -> Option<&dyn Hook> {
        let fits = |rule: &&Rule| {
            rule.commands.contains(&call.command) && (self.in_context)() && (rule.applies)(call)
        };
        self.rules.iter().find(fits).map(|rule| &*rule.hook)
    }
}

impl AsRef<[Command]> for Command {
    fn as_ref(&self) -> &[Command] {
        std::slice::from_ref(self)
    }
}
