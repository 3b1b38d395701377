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
    use windows_sys::Win32::System::Console::{
        AttachConsole, CTRL_C_EVENT, FreeConsole, GenerateConsoleCtrlEvent, SetConsoleCtrlHandler,
    };
    use windows_sys::Win32::System::Threading::{
        CREATE_NO_WINDOW, OpenProcess, PROCESS_SYNCHRONIZE, WaitForSingleObject,
    };

    const TARGET: &str = "GLVET_TEST_INTERRUPT";

    /// Ctrl-C goes to every process on a console, so the command gets a hidden one of its own.
    pub fn make_interruptible(command: &mut Command) {
        // SAFETY: with no handler, it only stops ignoring Ctrl-C, which a child would inherit.
        unsafe { SetConsoleCtrlHandler(None, 0) };
        command.creation_flags(CREATE_NO_WINDOW);
    }

    /// The sender must move to that console, which the other tests must not, so it is a new process.
    pub fn interrupt(child: &Child) {
        let sender = Command::new(std::env::current_exe().unwrap())
            .args(["--ignored", "--exact", "process::system::send_ctrl_c"])
            .env(TARGET, child.id().to_string())
            .output()
            .unwrap();
        assert!(sender.status.success(), "{sender:?}");
    }

    #[test]
    #[ignore = "`interrupt` runs it"]
    fn send_ctrl_c() {
        let Ok(id) = std::env::var(TARGET) else {
            return;
        };
        // SAFETY: these calls have no memory preconditions.
        unsafe {
            FreeConsole();
            assert_ne!(AttachConsole(id.parse().unwrap()), 0);
            SetConsoleCtrlHandler(None, 1);
            assert_ne!(GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0), 0);
        }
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
