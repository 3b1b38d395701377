//! Workers on Windows. A worker reads requests from its standard input and replies on its standard
//! output.

use std::collections::VecDeque;
use std::ffi::{CStr, c_char, c_int, c_uint};
use std::fs::File;
use std::io::{self, PipeReader, Read, Write};
use std::os::windows::io::{AsHandle, AsRawHandle, HandleOrNull, OwnedHandle};
use std::os::windows::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::ptr::{null, null_mut};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use windows_sys::Win32::Foundation as status;
use windows_sys::Win32::System::Console::{STD_OUTPUT_HANDLE, SetStdHandle};
use windows_sys::Win32::System::Diagnostics::Debug::{
    EXCEPTION_POINTERS, SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX, SEM_NOOPENFILEERRORBOX,
    SetErrorMode, SetUnhandledExceptionFilter,
};
use windows_sys::Win32::System::JobObjects as job;
use windows_sys::Win32::System::LibraryLoader::{GetModuleHandleW, GetProcAddress};
use windows_sys::Win32::System::Pipes::PeekNamedPipe;
use windows_sys::Win32::System::ProcessStatus::{K32GetProcessMemoryInfo, PROCESS_MEMORY_COUNTERS};
use windows_sys::Win32::System::Threading::{
    CREATE_NEW_PROCESS_GROUP, GetCurrentProcess, TerminateProcess,
};
use windows_sys::{s, w};

/// Windows cannot wait for a pipe, so the worker's output is looked at this often.
const OUTPUT_INTERVAL: Duration = Duration::from_millis(10);

/// The coordinator's end. A thread serves each pipe, because a pipe has no timeout.
pub(crate) struct Channel {
    requests: Sender<Vec<u8>>,
    replies: Receiver<Vec<u8>>,
    unread: VecDeque<u8>,
}

impl Read for Channel {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.unread.read(bytes)
    }
}

impl Write for Channel {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.requests.send(bytes.into()).map_err(io::Error::other)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Channel {
    fn new(mut to_worker: impl Write + Send + 'static, mut from_worker: PipeReader) -> Self {
        let ((requests, outbox), (inbox, replies)) = (mpsc::channel::<Vec<u8>>(), mpsc::channel());
        thread::spawn(move || {
            outbox
                .iter()
                .try_for_each(|bytes| to_worker.write_all(&bytes))
        });
        thread::spawn(move || {
            let mut chunk = [0; 4096];
            while let Ok(len @ 1..) = from_worker.read(&mut chunk)
                && inbox.send(chunk[..len].to_vec()).is_ok()
            {}
        });
        Self {
            requests,
            replies,
            unread: VecDeque::new(),
        }
    }

    /// Whether it and `output` can be read without waiting, after at most `timeout`.
    pub fn readable(&mut self, output: Option<&PipeReader>, timeout: Duration) -> [bool; 2] {
        let printed = output.is_some_and(has_bytes_or_ended);
        let wait = match printed || !self.unread.is_empty() {
            true => Duration::ZERO,
            false => timeout.min(OUTPUT_INTERVAL),
        };
        let received = self.replies.recv_timeout(wait);
        let has_ended = received == Err(RecvTimeoutError::Disconnected);
        self.unread.extend(received.unwrap_or_default());
        [has_ended || !self.unread.is_empty(), printed]
    }
}

fn has_bytes_or_ended(pipe: &PipeReader) -> bool {
    let (pipe, mut bytes) = (pipe.as_raw_handle(), 0);
    // SAFETY: the pipe is open, and only the count is asked for.
    let peeked = unsafe { PeekNamedPipe(pipe, null_mut(), 0, null_mut(), &mut bytes, null_mut()) };
    peeked == 0 || bytes > 0
}

/// A job that holds a worker and every process that it starts. They end when its handle is closed,
/// which also happens when the coordinator is killed.
pub(crate) struct Family(OwnedHandle);

impl Family {
    fn new() -> io::Result<Self> {
        // SAFETY: the call gives null or a handle that nothing else owns.
        let job = unsafe { HandleOrNull::from_raw_handle(job::CreateJobObjectW(null(), null())) };
        let job = OwnedHandle::try_from(job).map_err(|_| io::Error::last_os_error())?;
        let mut limits = job::JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        limits.BasicLimitInformation.LimitFlags = job::JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
            | job::JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        // SAFETY: the job is open, and the limits are of the stated kind and size.
        succeeded(unsafe {
            job::SetInformationJobObject(
                job.as_raw_handle(),
                job::JobObjectExtendedLimitInformation,
                (&raw const limits).cast(),
                size_of_val(&limits) as u32,
            )
        })?;
        Ok(Self(job))
    }

    pub fn kill(self) {
        // SAFETY: the job is open.
        unsafe { job::TerminateJobObject(self.0.as_raw_handle(), 1) };
    }
}

fn succeeded(result: i32) -> io::Result<()> {
    match result {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(()),
    }
}

/// Starts a worker in a process group of its own, so that Ctrl-C reaches only the coordinator.
/// All that it prints goes to the pipe. A write to the channel never waits.
pub(crate) fn spawn_worker(
    mut command: Command,
    _timeout: Duration,
) -> io::Result<(Child, Family, Channel, PipeReader)> {
    let ((requests, to_worker), (from_worker, replies)) = (io::pipe()?, io::pipe()?);
    let ((output, printed), family) = (io::pipe()?, Family::new()?);
    command
        .stdin(requests)
        .stdout(replies)
        .stderr(printed)
        .creation_flags(CREATE_NEW_PROCESS_GROUP);
    let worker = command.spawn()?;
    // SAFETY: both handles are open. It fails only for a worker that has died already.
    unsafe { job::AssignProcessToJobObject(family.0.as_raw_handle(), worker.as_raw_handle()) };
    Ok((worker, family, Channel::new(to_worker, from_worker), output))
}

/// The other end of [`spawn_worker`]: where requests come from, and where replies go.
pub(crate) fn become_worker() -> io::Result<(File, File)> {
    unsafe extern "C" {
        fn __acrt_iob_func(index: c_uint) -> *mut libc::FILE;
        fn _set_error_mode(mode: c_int) -> c_int;
    }
    const ASSERTIONS_TO_STDERR: c_int = 1;
    let requests = File::from(io::stdin().as_handle().try_clone_to_owned()?);
    let replies = File::from(io::stdout().as_handle().try_clone_to_owned()?);
    // SAFETY: these calls take open descriptors and handles, C's own streams and a static function.
    unsafe {
        // The C library that is loaded has its own copy of the handles. Later ones ask the system.
        libc::dup2(2, 1);
        SetStdHandle(STD_OUTPUT_HANDLE, io::stderr().as_raw_handle());
        // A crash would lose what C had buffered.
        libc::setvbuf(__acrt_iob_func(1), null_mut(), libc::_IONBF, 0);
        libc::setvbuf(__acrt_iob_func(2), null_mut(), libc::_IONBF, 0);
        // A dialog would wait for a person, and turn a crash into a hang.
        SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX | SEM_NOOPENFILEERRORBOX);
        _set_error_mode(ASSERTIONS_TO_STDERR);
        SetUnhandledExceptionFilter(Some(die_of));
    }
    Ok((requests, replies))
}

unsafe extern "system" fn die_of(exception: *const EXCEPTION_POINTERS) -> i32 {
    // SAFETY: the system passes a valid record.
    terminate(unsafe { (*(*exception).ExceptionRecord).ExceptionCode }.cast_unsigned())
}

fn terminate(code: u32) -> ! {
    // SAFETY: a process may end itself.
    unsafe { TerminateProcess(GetCurrentProcess(), code) };
    std::process::abort()
}

/// The most memory that this process has had resident, in bytes.
pub(crate) fn peak_memory() -> u64 {
    let mut counters = PROCESS_MEMORY_COUNTERS::default();
    let size = size_of_val(&counters) as u32;
    // SAFETY: the counters are of the stated size.
    unsafe { K32GetProcessMemoryInfo(GetCurrentProcess(), &mut counters, size) };
    counters.PeakWorkingSetSize as u64
}

/// `None` on Windows itself.
pub(super) fn wine_version() -> Option<String> {
    type GetVersion = unsafe extern "C" fn() -> *const c_char;
    // SAFETY: ntdll is always loaded, and wine's function takes nothing and gives a static C string.
    unsafe {
        let found = GetProcAddress(GetModuleHandleW(w!("ntdll.dll")), s!("wine_get_version"))?;
        let get_version: GetVersion = std::mem::transmute(found);
        Some(CStr::from_ptr(get_version()).to_string_lossy().into())
    }
}

/// LeakSanitizer does not run on Windows.
pub(crate) fn leak_checker() -> Option<extern "C" fn() -> i32> {
    None
}

/// Ends the process without running the driver's exit handlers, which may hang or crash.
pub(crate) fn exit_now() -> ! {
    terminate(0)
}

/// `None` if the process exited by itself.
pub(crate) fn cause_of_death(exit: ExitStatus) -> Option<String> {
    const C_ABORT: i32 = 3;
    Some(match exit.code()? {
        status::STATUS_ACCESS_VIOLATION => "an access violation".into(),
        // Despite its name, this is how a process fails fast on purpose.
        status::STATUS_STACK_BUFFER_OVERRUN | C_ABORT => "an abort".into(),
        status::STATUS_ILLEGAL_INSTRUCTION => "an illegal instruction".into(),
        status::STATUS_STACK_OVERFLOW => "a stack overflow".into(),
        code @ ..0 => format!("exception {code:#X}"),
        _ => return None,
    })
}
