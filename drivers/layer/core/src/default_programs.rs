//! The assembly programs named zero, which a whole share group of the host's has in common. As with
//! default textures, a group that changes one gets a program that stands in for it.

use std::collections::btree_map::Entry;

use glvet_registry::gl;

use crate::context::Call;
use crate::kind::Kind;
use crate::{host, lock};

const TARGETS: [(u32, &str); 2] = [
    (gl::VERTEX_PROGRAM_ARB, "GL_ARB_vertex_program"),
    (gl::FRAGMENT_PROGRAM_ARB, "GL_ARB_fragment_program"),
];

impl Call<'_> {
    /// The host's name for the group's default program, which is made if need be.
    fn default_program(&self, target: u32) -> Option<u32> {
        let is_offered =
            |&(each, extension): &(u32, &str)| each == target && self.features.offers(extension);
        TARGETS.iter().find(|row| is_offered(row))?;
        Some(match lock(&self.group.default_programs).entry(target) {
            Entry::Occupied(made) => *made.get(),
            Entry::Vacant(room) => {
                *room.insert(self.pool.naming().generate_one(Kind::AssemblyProgram)?)
            }
        })
    }

    /// The host's name for the program of a command that has a target too.
    pub fn program_or_default(&mut self, name: u32, target: u32) -> u32 {
        match name {
            0 => self.default_program(target).unwrap_or(0),
            _ => self.claim(Kind::AssemblyProgram, name),
        }
    }

    /// Comes before every command that changes or reads the bound program.
    pub fn will_use_program(&mut self, target: u32) {
        self.run_and_compile(move |call| {
            if let Some(program) = call.default_program(target)
                && host::program_parameter(target, gl::PROGRAM_BINDING_ARB) == Some(0)
            {
                host::glBindProgramARB(target, program);
            }
        });
    }

    /// Follows a deletion, after which the host may have bound its own default programs.
    pub fn deleted_programs(&mut self) {
        let targets = Vec::from_iter(lock(&self.group.default_programs).keys().copied());
        targets
            .into_iter()
            .for_each(|target| self.will_use_program(target));
    }
}
