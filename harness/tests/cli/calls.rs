//! Steps that `check` must refuse, because they could not be made safely.

use crate::sandbox::Sandbox;

const PEER: &str = "create_context: {name: peer, thread: true}";
const BLOCKS: &str = "glCompressedTexImage2D: [TEXTURE_2D, 0, COMPRESSED_RGB8_ETC2, 4, 4, 0, 8";

fn assert_refused(steps: &str, message: &str) {
    let steps = steps.replace('\n', "\n      - ");
    let sandbox = Sandbox::new();
    let case = format!("cases:\n  - name: a\n    steps:\n      - {steps}\n      - check: 1\n");
    sandbox.write("t.yaml", case);
    sandbox
        .glvet("check --cases t.yaml")
        .assert_says(2, message);
}

#[test]
fn a_real_command_is_told_from_a_typo() {
    assert_refused(
        "glDrawElements: []",
        "is a real command, but cases cannot call it",
    );
    assert_refused("glTexBufer: []", "did you mean `glTexBuffer`");
}

#[test]
fn memory_must_be_large_enough() {
    let store = |side: &str| {
        format!(
            "glPixelStorei: [{side}_COMPRESSED_BLOCK_WIDTH, 4]\nglPixelStorei: [{side}_COMPRESSED_BLOCK_SIZE, 8]"
        )
    };
    let skipping = format!(
        "{}\nglPixelStorei: [UNPACK_SKIP_PIXELS, 4]",
        store("UNPACK")
    );
    assert_refused(
        &format!("{skipping}\n{BLOCKS}, {{zeros: 8}}]"),
        "the call reads 16",
    );
    assert_refused(
        &format!("{BLOCKS}, {{offset: 4}}]"),
        "no pixel buffer is bound",
    );
    assert_refused(
        "glClearTexImage: [1, 0, RGBA, FLOAT, [1, 2, 3, 4]]",
        "the call reads 16",
    );
    assert_refused("glClearBufferfv: [COLOR, 0, [1]]", "the call reads 4");
    assert_refused("glUniform4fv: [0, 2, [1, 2, 3, 4]]", "the call reads 8");
    assert_refused(
        "glGetCompressedTexImage: [TEXTURE_2D, 0]",
        "`size` in bytes",
    );
    let read = "{glGetCompressedTexImage: [TEXTURE_2D, 0], size: 8}";
    assert_refused(
        &format!("{}\n{read}", store("PACK")),
        "nothing limits what this writes",
    );
}

#[test]
fn only_the_harness_changes_the_context() {
    let change = "eglMakeCurrent: [$display, 0, 0, $peer]";
    assert_refused(&format!("{PEER}\n{change}"), "with `switch_context`");
}

#[test]
fn lanes_share_nothing() {
    let lanes = |main: &str, peer: &str| format!("parallel: {{main: [{main}], peer: [{peer}]}}");
    let refused = |before: &str, main, peer, message| {
        assert_refused(&format!("{before}\n{}", lanes(main, peer)), message);
    };
    refused(
        "create_context: {name: peer}",
        "",
        "",
        "run on the same thread",
    );
    refused(PEER, "let: {n: 1}", "check: $n", "unknown variable `$n`");
    refused(
        PEER,
        "",
        "destroy_context: main",
        "cannot make, change or destroy a context",
    );
    refused(
        &format!("{PEER}\nlet: {{n: 1}}"),
        "let: {n: 2}",
        "",
        "cannot set `$n`",
    );
    let memory = format!("{PEER}\n{{allocate: [1], as: bytes}}");
    refused(&memory, "release: $bytes", "", "cannot use client memory");
}
