//! The worker's side.

use std::io::{self, Read, Write};
use std::sync::atomic::AtomicU32;

use memmap2::MmapMut;

use super::{CASE_MARK, Greeting, PROFILE_VARIABLE, Reply, send};
use crate::exec::{KeptContexts, Session};
use crate::program::Program;
use crate::{journal, os};

/// Does not return if this process was started as a worker.
pub(crate) fn serve_if_worker() {
    if let Ok(profile) = std::env::var(PROFILE_VARIABLE) {
        if let Err(cause) = serve(&profile) {
            eprintln!("glvet worker: {cause}");
        }
        os::exit_now();
    }
}

fn serve(profile: &str) -> io::Result<()> {
    let (mut channel, marker) = os::become_worker()?;
    // A panic on any thread must end the worker, not leave it waiting.
    let print = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        print(panic);
        std::process::abort();
    }));
    // SAFETY: the file is private to the coordinator and this worker.
    let shared = Box::leak(Box::new(unsafe { MmapMut::map_mut(&marker)? }));
    let (marker, entries) = shared.split_at_mut(size_of::<u32>());
    journal::keep_in(entries);
    // SAFETY: the mapping is page-aligned and never unmapped, and these bytes are the marker's alone.
    let marker = unsafe { AtomicU32::from_ptr(marker.as_mut_ptr().cast()) };
    let session = match glvet_drivers::open(&serde_json::from_str(profile)?) {
        Ok(driver) => Session::new(driver, marker),
        Err(error) => return send(&mut channel, &Greeting::Err(error)),
    };
    send(&mut channel, &Greeting::Ok(session.features()))?;
    let memory_at_start = os::peak_memory();
    let (mut length, mut kept) = ([0; 4], KeptContexts::default());
    while channel.read_exact(&mut length).is_ok() {
        let mut body = vec![0; u32::from_le_bytes(length) as usize];
        channel.read_exact(&mut body)?;
        let list: Vec<(Program, bool)> = postcard::from_bytes(&body).map_err(io::Error::other)?;
        for (program, reuse) in &list {
            // The driver may have closed the stream.
            io::stderr().write_all(CASE_MARK.as_bytes()).ok();
            let reply = Reply {
                outcome: session.run(program, &mut kept, *reuse),
                growth: os::peak_memory().saturating_sub(memory_at_start),
            };
            session.begin_case();
            send(&mut channel, &reply)?;
            if reply.ends_the_list() {
                break;
            }
        }
    }
    Ok(())
}
