//! Workers on Unix. A worker's standard input is a socket that carries messages both ways.

use std::fs::File;
use std::io::{self, PipeReader, Read, Write};
use std::os::fd::{AsFd, AsRawFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;

/// The coordinator's end.
pub(crate) struct Channel(UnixStream);

impl Read for Channel {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.0.read(bytes)
    }
}

impl Write for Channel {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Channel {
    /// Whether it and `output` can be read without waiting, after at most `timeout`.
    pub fn readable(&mut self, output: Option<&PipeReader>, timeout: Duration) -> [bool; 2] {
        let watched = [self.0.as_raw_fd(), output.map_or(-1, AsRawFd::as_raw_fd)];
        let mut entries = watched.map(|fd| libc::pollfd {
            fd,
            events: libc::POLLIN,
            revents: 0,
        });
        // SAFETY: the array has two entries.
        unsafe { libc::poll(entries.as_mut_ptr(), 2, timeout.as_millis() as i32) };
        entries.map(|entry| entry.revents != 0)
    }
}

/// A worker with every process that its wrapper or its driver starts.
pub(crate) struct Family(libc::pid_t);

impl Family {
    pub fn kill(self) {
        // SAFETY: kill has no memory preconditions, and the group is the worker's own.
        unsafe { libc::kill(-self.0, libc::SIGKILL) };
    }
}

/// Starts a worker in a process group of its own, so that Ctrl-C reaches only the coordinator.
/// All that it prints goes to the pipe. A write to the channel fails after `timeout`.
pub(crate) fn spawn_worker(
    mut command: Command,
    timeout: Duration,
) -> io::Result<(Child, Family, Channel, PipeReader)> {
    let (ours, theirs) = UnixStream::pair()?;
    ours.set_write_timeout(Some(timeout))?;
    let (output, printed) = io::pipe()?;
    command
        .stdin(OwnedFd::from(theirs))
        .stdout(printed.try_clone()?)
        .stderr(printed)
        .process_group(0);
    let worker = command.spawn()?;
    let family = Family(worker.id().cast_signed());
    Ok((worker, family, Channel(ours), output))
}

/// The other end of [`spawn_worker`]: where requests come from, and where replies go.
pub(crate) fn become_worker() -> io::Result<(File, File)> {
    unsafe extern "C" {
        #[cfg_attr(target_vendor = "apple", link_name = "__stdoutp")]
        static stdout: *mut libc::FILE;
    }
    let channel = File::from(io::stdin().as_fd().try_clone_to_owned()?);
    let nothing = File::open("/dev/null")?;
    let no_core_file = libc::rlimit {
        rlim_cur: 0,
        rlim_max: 0,
    };
    // SAFETY: these calls take open descriptors, C's own stdout and a valid limit.
    unsafe {
        libc::dup2(nothing.as_raw_fd(), libc::STDIN_FILENO);
        // A crash would lose what C had buffered.
        libc::setvbuf(stdout, std::ptr::null_mut(), libc::_IONBF, 0);
        libc::setrlimit(libc::RLIMIT_CORE, &no_core_file);
    }
    Ok((channel.try_clone()?, channel))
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

/// A preloaded LeakSanitizer from gcc starts at the first allocation, and crashes if Rust's runtime
/// calls `signal` before that. So this allocates before `main`.
#[cfg(target_os = "linux")]
#[used]
#[unsafe(link_section = ".init_array")]
static WAKE_THE_LEAK_CHECKER: extern "C" fn() = {
    extern "C" fn allocate() {
        drop(std::hint::black_box(Box::new(0_u8)));
    }
    allocate
};

/// Where LeakSanitizer is loaded, its function that prints the leaks so far, and gives 0 for none.
pub(crate) fn leak_checker() -> Option<extern "C" fn() -> i32> {
    let name = c"__lsan_do_recoverable_leak_check";
    // SAFETY: the name is a C string, and the sanitizer's interface gives the function this type.
    unsafe { std::mem::transmute(libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr())) }
}

/// Ends the process without running the driver's exit handlers, which may hang or crash.
pub(crate) fn exit_now() -> ! {
    // SAFETY: _exit has no preconditions.
    unsafe { libc::_exit(0) }
}

/// `None` if the process exited by itself.
pub(crate) fn cause_of_death(status: ExitStatus) -> Option<String> {
    // A wrapper that is a shell passes a signal on as 128 and its number.
    let passed_on = status
        .code()
        .and_then(|code| (129..160).contains(&code).then_some(code - 128));
    Some(match status.signal().or(passed_on)? {
        libc::SIGSEGV => "SIGSEGV".into(),
        libc::SIGABRT => "SIGABRT".into(),
        libc::SIGBUS => "SIGBUS".into(),
        libc::SIGILL => "SIGILL".into(),
        libc::SIGFPE => "SIGFPE".into(),
        signal => format!("signal {signal}"),
    })
}
