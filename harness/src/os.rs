//! Everything that is specific to Unix: guarded memory, and the plumbing of worker processes.

use std::fs::File;
use std::io::{self, PipeReader};
use std::os::fd::{AsFd, AsRawFd, OwnedFd, RawFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;

use memmap2::MmapMut;

pub(crate) type Channel = UnixStream;

/// The largest page size in use, so that a guard is whole pages everywhere.
const GUARD_BYTES: usize = 64 << 10;

/// Memory that is followed by inaccessible pages.
pub(crate) struct Pages {
    map: MmapMut,
    /// 0 once released.
    usable: usize,
}

impl Pages {
    pub fn new(bytes: usize) -> io::Result<Self> {
        let usable = bytes.max(1).next_multiple_of(GUARD_BYTES);
        let mut pages = Self {
            map: MmapMut::map_anon(usable + GUARD_BYTES)?,
            usable,
        };
        pages.forbid_from(usable)?;
        Ok(pages)
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        // SAFETY: the first `usable` bytes of the mapping are readable and writable.
        unsafe { std::slice::from_raw_parts_mut(self.map.as_mut_ptr(), self.usable) }
    }

    /// Makes all of it inaccessible, and keeps its addresses from being used again.
    pub fn release(&mut self) -> io::Result<()> {
        self.forbid_from(0)
    }

    fn forbid_from(&mut self, start: usize) -> io::Result<()> {
        self.usable = start;
        let len = self.map.len() - start;
        // SAFETY: the range is whole pages of this mapping, and `bytes` no longer reaches them.
        match unsafe {
            libc::mprotect(
                self.map.as_mut_ptr().add(start).cast(),
                len,
                libc::PROT_NONE,
            )
        } {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error()),
        }
    }
}

/// Starts a worker in a process group of its own, so that Ctrl-C reaches only the coordinator.
/// The worker's standard input is the channel, and its standard output is `marker`.
pub(crate) fn spawn_worker(
    mut command: Command,
    marker: File,
) -> io::Result<(Child, Channel, PipeReader)> {
    let (ours, theirs) = UnixStream::pair()?;
    let (output, printed) = io::pipe()?;
    command
        .stdin(OwnedFd::from(theirs))
        .stdout(marker)
        .stderr(printed)
        .process_group(0);
    Ok((command.spawn()?, ours, output))
}

/// The other end of [`spawn_worker`]. Afterwards all that the process prints goes to the pipe.
pub(crate) fn become_worker() -> io::Result<(Channel, File)> {
    unsafe extern "C" {
        #[cfg_attr(target_vendor = "apple", link_name = "__stdoutp")]
        static stdout: *mut libc::FILE;
    }
    let channel = UnixStream::from(io::stdin().as_fd().try_clone_to_owned()?);
    let marker = File::from(io::stdout().as_fd().try_clone_to_owned()?);
    let nothing = File::open("/dev/null")?;
    // SAFETY: these calls take open descriptors, C's own stdout and a valid limit.
    unsafe {
        libc::dup2(nothing.as_raw_fd(), libc::STDIN_FILENO);
        libc::dup2(libc::STDERR_FILENO, libc::STDOUT_FILENO);
        // A crash would lose what C had buffered.
        libc::setvbuf(stdout, std::ptr::null_mut(), libc::_IONBF, 0);
        libc::setrlimit(
            libc::RLIMIT_CORE,
            &libc::rlimit {
                rlim_cur: 0,
                rlim_max: 0,
            },
        );
    }
    // A hung driver must not outlive a coordinator that was killed.
    let watched = channel.try_clone()?;
    std::thread::spawn(move || {
        while poll([(watched.as_raw_fd(), 0)], Duration::from_secs(1)) == [false] {}
        exit_now();
    });
    Ok((channel, marker))
}

/// The most memory that this process has had resident, in bytes.
pub(crate) fn peak_memory() -> u64 {
    let unit = if cfg!(target_vendor = "apple") {
        1
    } else {
        1024
    };
    // SAFETY: rusage is plain numbers, and the pointer is valid for the call.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_SELF, &mut usage);
        usage
    };
    usage.ru_maxrss as u64 * unit
}

/// Ends the process without running the driver's exit handlers, which may hang or crash.
pub(crate) fn exit_now() -> ! {
    // SAFETY: _exit has no preconditions.
    unsafe { libc::_exit(0) }
}

fn poll<const N: usize>(watched: [(RawFd, libc::c_short); N], timeout: Duration) -> [bool; N] {
    let mut entries = watched.map(|(fd, events)| libc::pollfd {
        fd,
        events,
        revents: 0,
    });
    // SAFETY: the array has N entries.
    unsafe {
        libc::poll(
            entries.as_mut_ptr(),
            N as libc::nfds_t,
            timeout.as_millis() as i32,
        )
    };
    entries.map(|entry| entry.revents != 0)
}

/// Which of the two can be read without waiting, after at most `timeout`.
pub(crate) fn readable(
    channel: &Channel,
    output: Option<&PipeReader>,
    timeout: Duration,
) -> [bool; 2] {
    let output = output.map_or(-1, AsRawFd::as_raw_fd);
    poll(
        [(channel.as_raw_fd(), libc::POLLIN), (output, libc::POLLIN)],
        timeout,
    )
}

/// Kills a worker that has not been waited for, with any process that its driver started.
pub(crate) fn kill_group(worker: &Child) {
    // SAFETY: kill has no memory preconditions, and the group is the worker's own.
    unsafe { libc::kill(-worker.id().cast_signed(), libc::SIGKILL) };
}

pub(crate) fn describe_exit(status: ExitStatus) -> String {
    match status.signal() {
        Some(libc::SIGSEGV) => "SIGSEGV".into(),
        Some(libc::SIGABRT) => "SIGABRT".into(),
        Some(libc::SIGBUS) => "SIGBUS".into(),
        Some(libc::SIGILL) => "SIGILL".into(),
        Some(libc::SIGFPE) => "SIGFPE".into(),
        Some(signal) => format!("signal {signal}"),
        None => format!("exit with status {}", status.code().unwrap_or_default()),
    }
}

/// Lets a closed pipe end the program quietly, as `glvet list | head` expects. Not for a process
/// that writes to workers.
pub(crate) fn end_on_closed_pipe() {
    // SAFETY: the default disposition is always valid.
    unsafe { libc::signal(libc::SIGPIPE, libc::SIG_DFL) };
}
