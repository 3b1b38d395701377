//! Whether a run is green, on the reference in the disguises of `fixtures/disguise.c`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::sandbox::{Ran, Sandbox, library};

const MANIFEST: &str = env!("CARGO_MANIFEST_DIR");
const METAL: &str = "RENDERER: 'ANGLE (Apple, ANGLE Metal Renderer: M1)', VERSION: (ANGLE 2.1.9)";
const SIBLINGS: &str = "gles2.egl_image.siblings";
const USAGE: &str = "gles2.angle_texture_usage.errors";

static DISGUISE: LazyLock<PathBuf> = LazyLock::new(|| {
    let (reference, directory) = (library("glvet_reference"), env!("CARGO_TARGET_TMPDIR"));
    // Under nextest, each test builds it in a process of its own.
    let fresh = tempfile::NamedTempFile::new_in(directory).unwrap();
    let mut cc = Command::new("cc");
    cc.args(["-shared", "-fPIC", "-Wl,-Bsymbolic", "-o"])
        .arg(fresh.path());
    cc.arg(format!("-DREFERENCE={reference:?}"));
    cc.arg(Path::new(MANIFEST).join("tests/fixtures/disguise.c"));
    cc.args(["-ldl", "-Wl,--no-as-needed"]).arg(reference);
    assert!(cc.status().unwrap().success());
    let path = Path::new(directory).join("libdisguise.so");
    fresh.persist(&path).unwrap();
    path
});

/// Runs a command on the driver `acme`.
fn disguised(sandbox: &Sandbox, environment: &str, args: &str) -> Ran {
    let profile = format!("library: {:?}\nenvironment: {{{environment}}}\n", *DISGUISE);
    sandbox.write("acme.yaml", profile);
    sandbox.glvet(&format!("{args} --driver acme.yaml --jobs 1"))
}

fn copy_expectations(sandbox: &Sandbox) -> Vec<String> {
    let root = Path::new(MANIFEST).join("../expectations");
    let mut names = Vec::new();
    for directory in [root.clone(), root.join("snapshots")] {
        for entry in fs::read_dir(directory).unwrap() {
            let path = entry.unwrap().path();
            if let Ok(text) = fs::read(&path) {
                let name = format!("copy/{}", path.strip_prefix(&root).unwrap().display());
                sandbox.write(&name, text);
                names.push(name);
            }
        }
    }
    names
}

#[test]
fn a_built_in_pass_that_becomes_a_skip_is_a_difference() {
    let (sandbox, run) = (Sandbox::new(), format!("run {SIBLINGS}"));
    let green = disguised(&sandbox, "", &run);
    green.assert_says(
        0,
        "0 new failures, 0 lost passes, 0 fixes, 0 known deviations",
    );
    assert!(green.text.lines().count() <= 40);
    for loss in [
        "FLAW: no-rendering",
        "HIDDEN: EGL_KHR_gl_texture_cubemap_image",
        "HIDDEN: EGL_KHR_gl_texture_cubemap_image, VERSION: glvet 99.0.0",
    ] {
        disguised(&sandbox, loss, &run).assert_says(1, "it passed on reference");
    }
}

#[test]
fn a_version_that_is_older_than_any_on_record_may_lack_an_extension() {
    let older = "HIDDEN: EGL_KHR_gl_texture_cubemap_image, VERSION: glvet 0.0.1";
    let ran = disguised(&Sandbox::new(), older, &format!("run {SIBLINGS}"));
    ran.assert_says(0, "never vetted");
}

#[test]
fn a_blessed_pass_that_becomes_a_skip_is_a_difference_on_any_version() {
    let sandbox = Sandbox::new();
    let command = |name, more: &str| {
        let args = format!("{name} {SIBLINGS} --expectations known.yaml");
        disguised(&sandbox, &format!("RENDERER: Acme, {more}"), &args)
    };
    let loss = "HIDDEN: EGL_KHR_gl_texture_cubemap_image";
    assert_eq!((command("bless", "").code, command("run", "").code), (0, 0));
    command("run", loss).assert_says(1, "it passed on acme");
    command("run", &format!("{loss}, VERSION: acme 0.0.1")).assert_says(1, "it passed on acme");
    assert_eq!(
        (command("bless", loss).code, command("run", loss).code),
        (0, 0)
    );
}

#[test]
fn a_named_driver_that_runs_nothing_is_not_green() {
    let run = "run gl.texture_objects.names --driver reference";
    let ran = disguised(&Sandbox::new(), "RENDERER: Acme, FLAW: no-desktop", run);
    ran.assert_says(2, "no case ran on acme");
}

#[test]
fn a_renderers_name_does_not_bind_it_to_the_deviations_of_another_build() {
    for disguise in [
        METAL,
        "RENDERER: llvmpipe",
        "RENDERER: AMD (radeonsi), VERSION: Mesa 22.3.6",
    ] {
        let ran = disguised(
            &Sandbox::new(),
            disguise,
            &format!("run {USAGE} {SIBLINGS}"),
        );
        ran.assert_says(0, "0 fixes");
    }
}

#[test]
fn a_driver_may_let_only_one_thread_have_a_context() {
    let run = "run gles2.texture_sharing.basics";
    let ran = disguised(&Sandbox::new(), "RENDERER: Acme, FLAW: one-thread", run);
    ran.assert_says(0, "1 pass, 1 skip");
}

#[test]
fn failures_that_follow_from_what_the_harness_relies_on_have_one_cause() {
    for (flaw, cases, cause) in [
        (
            "FLAW: first-layer",
            "gles3.texture_images.upload gles3.texture_images.attachment.rendering*",
            "gles3.texture_images.basics.layer_is_read_through_a_framebuffer",
        ),
        (
            "FLAW: broken-threads",
            "gles2.texture_sharing.contexts gles2.texture_sharing.deletion",
            "gles2.texture_sharing.basics.second_thread_takes_a_context",
        ),
    ] {
        let sandbox = Sandbox::new();
        let ran = disguised(&sandbox, flaw, &format!("run {cases}"));
        ran.assert_says(1, &format!("from the failure of {cause}"));
        ran.assert_says(1, "new failures (1 cause)");
        disguised(
            &sandbox,
            flaw,
            &format!("bless {cause} --expectations k.yaml"),
        );
        let ran = disguised(
            &sandbox,
            flaw,
            &format!("run {cases} --expectations k.yaml"),
        );
        ran.assert_says(0, "known deviations (1 cause)");
    }
}

#[test]
fn bless_into_a_copy_of_the_built_in_files_changes_only_the_record() {
    let sandbox = Sandbox::new();
    let names = copy_expectations(&sandbox);
    let texts = || Vec::from_iter(names.iter().map(|name| sandbox.read(name)));
    let (before, flags) = (texts(), format!("{SIBLINGS} {USAGE} --expectations copy"));
    disguised(&sandbox, METAL, &format!("run {flags} --out out"));
    let ran = sandbox.glvet("bless --from out --expectations copy");
    ran.assert_says(0, "wrote copy/snapshots/acme-2.1.9.snap");
    assert!(texts() == before);
    let lossy = format!("{METAL}, FLAW: no-rendering");
    let ran = disguised(&sandbox, &lossy, &format!("run {flags}"));
    ran.assert_says(1, "it passed on acme 2.1.9");
}

#[test]
fn bless_into_a_new_file_keeps_the_built_in_reasons() {
    let sandbox = Sandbox::new();
    disguised(
        &sandbox,
        METAL,
        &format!("run {USAGE}.unknown_usage_is_rejected --out out"),
    );
    let mut results = sandbox.results_of("acme");
    results["cases"][0]["status"] = "fail".into();
    results["cases"][0]["failures"] = serde_json::json!([{"step": 4, "name": "glTexParameterf",
        "expected": "GL_INVALID_VALUE", "actual": "GL_INVALID_ENUM"}]);
    sandbox.write("out/acme.json", results.to_string());
    for file in ["known.yaml", "fails.csv"] {
        let ran = sandbox.glvet(&format!("bless --from out --expectations {file}"));
        assert_eq!(ran.code, 0, "{}", ran.text);
        assert!(sandbox.read(file).contains("The Errors section of"));
    }
}
