//! Bugs that ANGLE and Mesa once had, written again from the commits that tell of them.
//!
//! Most depend on where the driver keeps a texture's images, so `vulkan` and `trees` follow that.

mod angle;
mod mesa;
mod trees;
mod vulkan;
mod watch;

use crate::bug::Bug;
use crate::context::context;

pub(crate) struct RealBug {
    pub project: &'static str,
    pub commit: &'static str,
    pub bug: Bug,
}

/// A bug, after the abbreviated hash of its commit.
type WithCommit = (&'static str, Bug);

/// Each is named `real.<its own name>`.
pub(crate) fn all() -> impl Iterator<Item = RealBug> {
    let of = |project| {
        move |(commit, mut bug): WithCommit| {
            bug.name = format!("real.{}", bug.name);
            RealBug {
                project,
                commit,
                bug,
            }
        }
    };
    let angle = vulkan::bugs().into_iter().chain(angle::bugs());
    let angle = angle.map(|(commit, bug)| (commit, bug.only(|| context().es)));
    let mesa = trees::bugs().into_iter().chain(mesa::bugs());
    angle.map(of("ANGLE")).chain(mesa.map(of("Mesa")))
}

fn desktop() -> bool {
    !context().es
}

/// Stands for a wild pointer, or a copy past the end of an allocation.
fn crash() -> ! {
    eprintln!("fault layer: the planted bug crashes here");
    std::process::abort()
}
