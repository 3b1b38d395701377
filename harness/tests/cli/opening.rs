//! Choosing and opening drivers, against a library with the quirks of real ones.

use crate::sandbox::Sandbox;

const RUN: &str = "run --driver bad.yaml --cases t.yaml --out out";

fn sandbox(quirks: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let case = "{name: bind, steps: [{glBindTexture: [TEXTURE_2D, 1], error: NO_ERROR}]}";
    sandbox.write("t.yaml", format!("cases: [{case}]"));
    sandbox.misbehave(&format!("GLVET_QUIRKS: '{quirks}'"));
    sandbox
}

fn with_keys(quirks: &str, keys: &str) -> Sandbox {
    let sandbox = sandbox(quirks);
    sandbox.write("bad.yaml", sandbox.read("bad.yaml") + keys);
    sandbox
}

fn renderer(sandbox: &Sandbox, flags: &str) -> serde_json::Value {
    let ran = sandbox.glvet(&format!("{RUN}{flags}"));
    assert_eq!(ran.code, 0, "{}", ran.text);
    sandbox.results()["driver"]["renderer"].clone()
}

#[test]
fn a_driver_passes_in_spite_of_a_quirk() {
    for quirk in [
        "sets-no-error",
        "starts-with-an-error",
        "only-rgba8",
        "junk-for-core-functions",
    ] {
        let ran = sandbox(quirk).glvet(RUN);
        assert_eq!(ran.code, 0, "{quirk}: {}", ran.text);
    }
}

#[test]
fn a_failure_with_no_error_is_told_as_such() {
    let ran = sandbox("sets-no-error").glvet("drivers --driver bad.yaml");
    ran.assert_says(0, "gles3   none: eglCreateContext failed and set no error");
}

#[test]
fn es_3_is_found_without_its_config_bit() {
    let ran = sandbox("es3").glvet("drivers --driver bad.yaml");
    ran.assert_says(0, "gles3   OpenGL ES 3.0");
    let ran = with_keys("es3", "apis: [gles2]").glvet("drivers --driver bad.yaml");
    ran.assert_says(0, "gles3   none: the profile leaves it out");
}

#[test]
fn a_context_of_another_kind_is_refused() {
    let ran = sandbox("only-core").glvet(RUN);
    ran.assert_says(2, "gl: the driver gives a core profile instead");
    ran.assert_says(2, "gles2: the driver gives desktop OpenGL instead");
}

#[test]
fn angle_starts_on_the_first_back_end_that_can_or_on_the_named_one() {
    let sandbox = sandbox("angle");
    assert_eq!(renderer(&sandbox, ""), "misbehaving on SwiftShader");
    assert_eq!(
        renderer(&sandbox, " --angle-backend gl"),
        "misbehaving on OpenGL"
    );
    let keyed = with_keys("angle", "angle_backend: gl");
    assert_eq!(renderer(&keyed, ""), "misbehaving on OpenGL");
    let ran = sandbox.glvet(&format!("{RUN} --angle-backend metal"));
    ran.assert_says(2, "ANGLE's metal back end: eglInitialize failed");
    let ran = with_keys("angle", "angle_backend: null").glvet(RUN);
    ran.assert_says(2, "ANGLE's null back end");
}

#[test]
fn a_choice_that_a_driver_does_not_have_is_refused() {
    let sandbox = sandbox("hidden-gpu");
    for (args, cause) in [
        ("bad.yaml --angle-backend gl", "the library is not ANGLE"),
        (
            "bad.yaml --device 2",
            "no EGL device 2: the library lists 2",
        ),
        ("reference --device 0", "--device applies to none"),
        (
            "reference --angle-backend gl",
            "--angle-backend applies to none",
        ),
    ] {
        let ran = sandbox.glvet(&format!("drivers --driver {args}"));
        ran.assert_says(2, cause);
    }
    let ran = with_keys("", "exact_version: true").glvet(RUN);
    ran.assert_says(2, "`exact_version` needs EGL_ANGLE_");
}

#[test]
fn every_device_is_listed_and_can_be_chosen() {
    let sandbox = sandbox("hidden-gpu");
    let ran = sandbox.glvet("drivers --driver bad.yaml");
    ran.assert_says(0, "0: misbehaving\n  device  1: misbehaving GPU\n");
    sandbox.glvet(RUN).assert_says(0, "has 2 EGL devices");
    assert_eq!(renderer(&sandbox, " --device 1"), "misbehaving GPU");
    assert_eq!(
        renderer(&with_keys("hidden-gpu", "device: 1"), ""),
        "misbehaving GPU"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_gpu_behind_a_software_display_is_tested_with_no_flag() {
    let (sandbox, library) = (sandbox(""), crate::sandbox::library("glvet_misbehaving"));
    std::fs::copy(library, sandbox.path("libEGL.so.1")).unwrap();
    let mut run = sandbox.command("run --cases t.yaml --out out");
    run.env("LD_LIBRARY_PATH", sandbox.path(""));
    run.env("GLVET_DATA", "none").env_remove("DISPLAY");
    assert!(
        run.env("GLVET_QUIRKS", "hidden-gpu")
            .output()
            .unwrap()
            .status
            .success()
    );
    let gpu = sandbox.results_of("system-device-1");
    assert_eq!(gpu["driver"]["renderer"], "misbehaving GPU");
    assert!(!sandbox.path("out/system-device-0.json").exists());
}

#[test]
#[cfg(unix)]
fn the_vendor_behind_glvnd_is_named() {
    let ran = sandbox("glvnd").glvet(RUN);
    let vendor = crate::sandbox::library("glvet_misbehaving");
    ran.assert_says(0, &format!("that answered is {}", vendor.display()));
    ran.assert_says(0, "__EGL_VENDOR_LIBRARY_FILENAMES");
}

#[test]
#[cfg(unix)]
fn workers_start_under_the_wrapper() {
    for wrapper in [
        "env GLVET_QUIRKS=angle",
        r#"[sh, -c, 'echo noise; GLVET_QUIRKS=angle "$0"']"#,
    ] {
        let sandbox = with_keys("", &format!("wrapper: {wrapper}"));
        assert_eq!(renderer(&sandbox, ""), "misbehaving on SwiftShader");
    }
}

#[test]
#[cfg(unix)]
fn workers_have_their_own_shader_cache_unless_one_is_named() {
    const VARIABLE: &str = "MESA_SHADER_CACHE_DIR";
    let wrapper = format!(r#"wrapper: [sh, -c, 'echo ${VARIABLE} > seen; exec "$0"']"#);
    for (named, seen) in [(None, "/caches/glvet\n"), (Some("mine"), "mine\n")] {
        let sandbox = with_keys("", &wrapper);
        let mut run = sandbox.command(RUN);
        run.env("XDG_CACHE_HOME", sandbox.path("caches"));
        run.env_remove(VARIABLE)
            .envs(named.map(|it| (VARIABLE, it)));
        run.output().unwrap();
        assert!(sandbox.read("seen").ends_with(seen), "{named:?}");
    }
}

#[test]
fn a_wrapper_that_cannot_start_is_named() {
    let ran = with_keys("", "wrapper: no-such-wrapper --flag").glvet(RUN);
    ran.assert_says(2, "cannot start its wrapper no-such-wrapper");
    let ran = with_keys("", "wrapper: sh -c 'oops").glvet(RUN);
    ran.assert_says(2, "a quote in the command is not closed");
}

#[test]
fn a_missing_temporary_directory_is_named() {
    let sandbox = sandbox("");
    let mut run = sandbox.command("run --cases t.yaml");
    run.envs(["TMPDIR", "TMP"].map(|name| (name, sandbox.path("nowhere"))));
    let ran = crate::sandbox::Ran::from(run.output().unwrap());
    ran.assert_says(2, "nowhere");
    ran.assert_says(2, "set TMP");
}
