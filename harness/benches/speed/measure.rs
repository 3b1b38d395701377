//! What one run of a program costs.

use std::process::Command;

#[derive(Clone, Copy)]
pub struct Cost {
    /// In seconds.
    pub wall: f64,
    /// In seconds, of the process and all that it started.
    pub cpu: f64,
    /// The peak resident size of the largest of those processes, in MB.
    pub memory: f64,
}

#[cfg(not(unix))]
pub fn cost_of(_: &mut Command) -> Cost {
    panic!("the benchmark measures with wait4, which only Unix has");
}

/// Exit code 1, for an unexpected result, is only noted.
#[cfg(unix)]
#[allow(clippy::zombie_processes, reason = "wait4 reaps it")]
pub fn cost_of(command: &mut Command) -> Cost {
    use std::os::unix::process::ExitStatusExt;
    use std::process::{ExitStatus, Stdio};

    let start = std::time::Instant::now();
    let child = command.stdout(Stdio::null()).spawn().unwrap();
    let mut status = 0;
    // SAFETY: rusage is plain numbers, and both pointers are valid for the call.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::wait4(child.id().cast_signed(), &mut status, 0, &mut usage);
        usage
    };
    let wall = start.elapsed().as_secs_f64();
    match ExitStatus::from_raw(status).code() {
        Some(0) => {}
        Some(1) => println!("    a result was not as expected: {command:?}"),
        _ => panic!("{command:?} failed"),
    }
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    Cost {
        wall,
        cpu: seconds(usage.ru_utime) + seconds(usage.ru_stime),
        memory: usage.ru_maxrss as f64 * 1024.0 / 1e6,
    }
}

/// Each command's median cost. They take turns, so that a change in the machine's load hits all.
pub fn medians<const N: usize>(rounds: usize, mut commands: [Command; N]) -> [Cost; N] {
    let round = |_| commands.each_mut().map(cost_of);
    let all: Vec<_> = (0..rounds).map(round).collect();
    std::array::from_fn(|index| {
        let median = |part: fn(&Cost) -> f64| {
            let mut values: Vec<_> = all.iter().map(|round| part(&round[index])).collect();
            values.sort_by(f64::total_cmp);
            values[rounds / 2]
        };
        Cost {
            wall: median(|cost| cost.wall),
            cpu: median(|cost| cost.cpu),
            memory: median(|cost| cost.memory),
        }
    })
}
