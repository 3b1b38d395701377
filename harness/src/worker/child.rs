//! The worker's side.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::mem::ManuallyDrop;
use std::sync::atomic::AtomicU32;
use std::sync::{OnceLock, mpsc};
use std::{env, process, thread};

use glvet_drivers::Profile;
use memmap2::MmapMut;
use serde::Serialize;

use super::{END_MARK, Greeting, PROFILE_VARIABLE, Reply, Request, SHARED_FILE_VARIABLE, send};
use crate::exec::{KeptContext, Session};
use crate::text::complain;
use crate::{journal, os};

/// It is never dropped, so that the driver stays loaded, and a leak checker can reach it.
static SESSION: OnceLock<Session> = OnceLock::new();

/// Does not return if this process was started as a worker.
pub(crate) fn serve_if_worker() {
    if let Ok(profile) = env::var(PROFILE_VARIABLE) {
        match serve(&profile) {
            // Sanitizers and gcov do their work in exit handlers.
            Ok(()) => process::exit(0),
            Err(cause) => complain(&format!("glvet worker: {cause}")),
        }
        os::exit_now();
    }
}

/// Maps the shared file. It holds the number of the step in progress, and then the journal.
fn share_progress() -> io::Result<&'static AtomicU32> {
    let path = env::var_os(SHARED_FILE_VARIABLE).unwrap_or_default();
    let file = File::options().read(true).write(true).open(&path)?;
    // Both sides have it open, and now it cannot outlive them.
    fs::remove_file(&path).ok();
    // SAFETY: the file is private to the coordinator and this worker, and it is never unmapped.
    let shared = unsafe {
        let mut map = ManuallyDrop::new(MmapMut::map_mut(&file)?);
        std::slice::from_raw_parts_mut(map.as_mut_ptr(), map.len())
    };
    let (marker, entries) = shared.split_at_mut(size_of::<u32>());
    journal::keep_in(entries);
    // SAFETY: the mapping is page-aligned, and these bytes are the marker's alone.
    Ok(unsafe { AtomicU32::from_ptr(marker.as_mut_ptr().cast()) })
}

/// Reads on a thread of its own, so that a hung driver cannot outlive a coordinator that was killed.
fn listen(mut requests: File) -> mpsc::Receiver<Vec<u8>> {
    let (sender, messages) = mpsc::channel();
    let mut read = move || {
        let mut length = [0; 4];
        requests.read_exact(&mut length)?;
        let mut body = vec![0; u32::from_le_bytes(length) as usize];
        requests.read_exact(&mut body).and(Ok(body))
    };
    thread::spawn(move || {
        while let Ok(body) = read() {
            sender.send(body).ok();
        }
        os::exit_now();
    });
    messages
}

fn answer(replies: &mut File, message: &impl Serialize) -> io::Result<()> {
    // The driver may have closed the stream.
    io::stderr().write_all(END_MARK).ok();
    send(replies, message)
}

/// The peak memory at which a leaking driver gets a new process. The peak at the start includes one
/// context, and several must fit, however large they are.
fn memory_limit(at_start: u64) -> u64 {
    const LEAST_GROWTH: u64 = 512 << 20;
    const CONTEXTS: u64 = 6;
    (at_start + LEAST_GROWTH).max(CONTEXTS * at_start)
}

/// Returns when it is asked to shut down, or the driver does not open.
fn serve(profile: &str) -> io::Result<()> {
    let (requests, mut replies) = os::become_worker()?;
    let requests = listen(requests);
    // A panic on any thread must end the worker, not leave it waiting.
    let print = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        print(panic);
        process::abort();
    }));
    let (marker, profile): (_, Profile) = (share_progress()?, serde_json::from_str(profile)?);
    let driver = match glvet_drivers::open(&profile) {
        Ok(driver) => driver,
        Err(error) => return answer(&mut replies, &Greeting::Err(error)),
    };
    let origin = driver.origin();
    let session = SESSION.get_or_init(|| Session::new(driver, &profile.apis, marker));
    // It reports old leaks again, so no case can be told from a driver that leaks as it starts.
    let leak_checker = os::leak_checker().filter(|check| check() == 0);
    answer(&mut replies, &Greeting::Ok((session.features(), origin)))?;
    let (most_memory, mut kept) = (memory_limit(os::peak_memory()), KeptContext::default());
    for request in requests {
        let request: Request = postcard::from_bytes(&request).map_err(io::Error::other)?;
        let Request::Run(list) = request else { break };
        for (program, reuse) in &list {
            let start = std::time::Instant::now();
            let mut outcome = session.run(program, &mut kept, *reuse);
            outcome.duration = start.elapsed();
            let reply = Reply {
                outcome,
                has_outgrown_its_memory: os::peak_memory() >= most_memory,
                has_leaked: leak_checker.is_some_and(|check| check() != 0),
            };
            session.begin_case();
            answer(&mut replies, &reply)?;
            if reply.ends_the_list() {
                break;
            }
        }
    }
    session.terminate();
    Ok(())
}
