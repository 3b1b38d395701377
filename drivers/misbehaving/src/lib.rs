//! A tiny EGL library that crashes, hangs and prints on request, to test glvet's runner.
//!
//! It is also the least that a driver may be: EGL 1.4 with only the default display, contexts that
//! need a pbuffer, and ES 2.0 with a texture binding and little else.
//!
//! `GLVET_MISBEHAVIOUR` names what it does when texture 666 is bound, with the prefix `start-` in
//! `eglInitialize`, and with `stop-` in `eglTerminate`.
//! If `GLVET_MISBEHAVE_ONCE` names a file, it misbehaves only while that file
//! does not exist, and writes its process id there. With `GLVET_TALKATIVE` set, its strings are full
//! of markup, and it says the same through KHR_debug before it misbehaves. `GLVET_QUIRKS` lists, with
//! spaces between them, the ways of real drivers that it imitates.
#![allow(non_snake_case, reason = "entry points keep their real names")]

mod displays;
mod egl;
mod gl;

use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, io::Write, process, thread, time::Duration};

fn has_quirk(name: &str) -> bool {
    env::var("GLVET_QUIRKS").is_ok_and(|all| all.split(' ').any(|each| each == name))
}

fn misbehave(prefix: &str) {
    let wanted = env::var("GLVET_MISBEHAVIOUR").unwrap_or_default();
    let Some(how) = wanted.strip_prefix(prefix) else {
        return;
    };
    if let Some(marker) = env::var_os("GLVET_MISBEHAVE_ONCE") {
        let made = fs::File::create_new(marker);
        if made
            .and_then(|mut file| file.write_all(process::id().to_string().as_bytes()))
            .is_err()
        {
            return;
        }
    }
    println!("driver noise on stdout from process {}", process::id());
    eprintln!("driver noise on stderr \x1b[2J");
    match how {
        // SAFETY: none; the fault is the point.
        "segfault" => unsafe { std::ptr::without_provenance_mut::<u8>(8).write_volatile(0) },
        "abort" => process::abort(),
        "abort-later" => gl::abort_later(),
        "exit" => process::exit(0),
        "hang" => thread::sleep(Duration::from_secs(600)),
        "dawdle" => thread::sleep(Duration::from_secs(4)),
        "error" => gl::raise(glvet_registry::gl::INVALID_OPERATION),
        "leak" => leak(),
        "drip" => (0..64).for_each(|_| _ = std::hint::black_box(vec![1u8; 24].leak())),
        "undefined" => eprintln!("texobj.c:1:2: runtime error: signed integer overflow"),
        "reset" => gl::lose_the_device(),
        "overrun" => gl::start_overrunning(),
        _ => {}
    }
}

/// The system runs out of memory at the third leak.
fn leak() {
    static LEAKS: AtomicUsize = AtomicUsize::new(0);
    if LEAKS.fetch_add(1, Ordering::Relaxed) == 2 {
        process::abort();
    }
    std::hint::black_box(vec![1u8; 400 << 20].leak());
}
