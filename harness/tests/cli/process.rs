//! Interrupting a process as a terminal would, and asking whether one lives.

pub use system::{interrupt, is_alive, make_interruptible};

#[cfg(unix)]
mod system {
    use std::process::{Child, Command};

    pub fn make_interruptible(_: &mut Command) {}

    pub fn interrupt(child: &Child) {
        // SAFETY: kill has no memory preconditions, and the process is this test's child.
        unsafe { libc::kill(child.id().cast_signed(), libc::SIGINT) };
    }

    /// In a container, nothing may ever wait for an orphan that has ended.
    pub fn is_alive(id: u32) -> bool {
        let status = std::fs::read_to_string(format!("/proc/{id}/status")).unwrap_or_default();
        // SAFETY: signal 0 only asks whether the process exists.
        !status.contains("(zombie)") && unsafe { libc::kill(id.cast_signed(), 0) } == 0
    }
}

#[cfg(windows)]
mod system {
    use std::os::windows::process::CommandExt;
    use std::process::{Child, Command};

    use windows_sys::Win32::Foundation::{CloseHandle, WAIT_TIMEOUT};
    use windows_sys::Win32::System::Console::{CTRL_BREAK_EVENT, GenerateConsoleCtrlEvent};
    use windows_sys::Win32::System::Threading::{
        CREATE_NEW_PROCESS_GROUP, OpenProcess, PROCESS_SYNCHRONIZE, WaitForSingleObject,
    };

    /// Otherwise the event would reach the tests too.
    pub fn make_interruptible(command: &mut Command) {
        command.creation_flags(CREATE_NEW_PROCESS_GROUP);
    }

    /// Only Ctrl-Break can be sent to one group, and glvet takes it as it takes Ctrl-C.
    pub fn interrupt(child: &Child) {
        // SAFETY: it has no memory preconditions, and the group is this test's child.
        let sent = unsafe { GenerateConsoleCtrlEvent(CTRL_BREAK_EVENT, child.id()) };
        assert_ne!(sent, 0, "this test needs a console");
    }

    pub fn is_alive(id: u32) -> bool {
        // SAFETY: the calls refuse a null handle, and another is closed once.
        unsafe {
            let process = OpenProcess(PROCESS_SYNCHRONIZE, 0, id);
            let is_running = WaitForSingleObject(process, 0) == WAIT_TIMEOUT;
            CloseHandle(process);
            is_running
        }
    }
}
