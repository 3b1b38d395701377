#!/usr/bin/env python3
"""Measures which branches of Mesa's own texture code the suite reaches. See docs/reach.md."""
import argparse
import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import piglit_textures

HOME = Path(os.environ.get("MESA_REACH_DIR", Path(tempfile.gettempdir()) / "mesa-reach")).resolve()
RECORD_SIZE = 1 << 14
FILES = [f"main/{name}.c" for name in (
    "teximage texobj texparam texstorage texgetimage textureview samplerobj genmipmap mipmap copyimage "
    "texcompress pixelstore pbo texstore").split()] + [f"state_tracker/st_{name}.c" for name in (
        "cb_texture texture gen_mipmap cb_copyimage cb_eglimage sampler_view atom_sampler").split()]
PACKAGES = ("meson ninja-build llvm-15-dev bison flex python3-mako libdrm-dev libexpat1-dev zlib1g-dev "
            "libelf-dev pkg-config").split()
OPTIONS = ("-Dbuildtype=plain -Db_ndebug=true -Dgallium-drivers=swrast -Dvulkan-drivers= -Dplatforms= "
           "-Dglx=disabled -Degl=enabled -Dgbm=disabled -Dgles1=disabled -Dllvm=enabled -Dshared-llvm=enabled "
           "-Dlibdir=lib").split()
# The record is a shared mapping, so a worker that crashes loses nothing.
PROBE = """#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
static inline int reach_probe(int id, int taken) {
   static char *record; static int dropped = -1;
   if (!record) {
      static char unused[%d];
      const char *path = getenv("MESA_REACH_RECORD"), *drop = getenv("MESA_REACH_DROP");
      if (drop) dropped = atoi(drop);
      record = path ? mmap(0, sizeof unused, PROT_READ | PROT_WRITE, MAP_SHARED, open(path, O_RDWR), 0) : unused;
   }
   if (taken && !record[id]) record[id] = 1;
   return taken && id != dropped;
}
#line 1
""" % RECORD_SIZE


class Site(NamedTuple):
    """One `if` in Mesa. Its id is its place in sites.json."""
    file: str
    line: int
    is_error: bool
    condition: str


class Topic(NamedTuple):
    """What one file of cases did with every check in place."""
    name: str
    seconds: float
    reached: list[int]
    differences: list[str]


def code_only(text: str) -> str:
    """The text with comments, strings and preprocessor lines blanked, at the same offsets."""
    noise = r'/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\])*"|\'(?:\\.|[^\'\\])\'|^[ \t]*#(?:\\\n|[^\n])*'
    return re.sub(noise, lambda match: re.sub(r"[^\n]", " ", match[0]), text, flags=re.S | re.M)


def add_probes(path: Path, sites: list[Site]) -> None:
    text = path.read_text()
    code, pieces, done = code_only(text), [PROBE], 0
    for match in re.finditer(r"\bif\s*\(", code):
        start = end = match.end()
        depth = 1
        while depth:
            depth += {"(": 1, ")": -1}.get(code[end], 0)
            end += 1
        statement = re.match(r"\s*(?:\{[^{}]*\}|[^;{]*;)", code[end:])
        body = statement[0] if statement else ""
        is_error = "_mesa_error" in body and "GL_OUT_OF_MEMORY" not in body
        pieces += [text[done:start], f"reach_probe({len(sites)}, !!(", text[start:end - 1], "))"]
        sites.append(Site(path.name, code.count("\n", 0, start) + 1, is_error, " ".join(code[start:end - 1].split())))
        done = end - 1
    path.write_text("".join(pieces) + text[done:])


def call(*command: str, **env: str) -> None:
    subprocess.run(command, check=True, cwd=HOME, env={**os.environ, **env})


def get_source() -> None:
    """Unpacks the source of the system's Mesa, through an apt state of its own."""
    for folder in "lists/partial", "sources":
        (HOME / folder).mkdir(parents=True, exist_ok=True)
    binary = Path("/etc/apt/sources.list.d/debian.sources").read_text()
    (HOME / "sources/debian.sources").write_text(binary.replace("Types: deb\n", "Types: deb-src\n"))
    apt = ["apt-get", "-qq", "-o", f"Dir::Etc::SourceParts={HOME}/sources", "-o", "Dir::Etc::SourceList=/dev/null",
           "-o", f"Dir::State::Lists={HOME}/lists"]
    call(*apt, "update")
    call(*apt, "source", "--download-only", "mesa")
    shutil.rmtree(HOME / "mesa", ignore_errors=True)
    (HOME / "mesa").mkdir()
    call("tar", "xf", str(max(HOME.glob("mesa_*.orig.tar.gz"))), "-C", "mesa", "--strip-components=1")


def build() -> None:
    HOME.mkdir(parents=True, exist_ok=True)
    if not (HOME / "sites.json").exists():
        call("apt-get", "-qq", "update")
        call("apt-get", "-qq", "install", "-y", "--no-install-recommends", *PACKAGES, DEBIAN_FRONTEND="noninteractive")
        get_source()
        sites: list[Site] = []
        for name in FILES:
            add_probes(HOME / "mesa/src/mesa" / name, sites)
        (HOME / "sites.json").write_text(json.dumps(sites))
    tools = {"PATH": "/usr/lib/llvm-15/bin:/usr/bin:/bin", "CFLAGS": "-O1 -w", "CXXFLAGS": "-O1 -w"}
    if not (HOME / "build/build.ninja").exists():
        call("meson", "setup", "build", "mesa", f"--prefix={HOME}/install", *OPTIONS, **tools)
    call("ninja", "-C", "build", "install", **tools)


def need(name: str, command: str) -> Path:
    if not (HOME / name).exists():
        sys.exit(f"{HOME / name} does not exist: run `{sys.argv[0]} {command}` first")
    return HOME / name


def load_sites() -> list[Site]:
    return [Site(*row) for row in json.loads(need("sites.json", "build").read_text())]


def probed(record: Path) -> dict[str, str]:
    """The environment in which llvmpipe is the probed build, and adds to `record`."""
    drivers = need("install/lib/dri", "build")
    if not record.exists():
        record.write_bytes(bytes(RECORD_SIZE))
    return {**os.environ, "MESA_REACH_RECORD": str(record), "LIBGL_DRIVERS_PATH": str(drivers)}


def reached(record: Path) -> set[int]:
    return {site for site, hit in enumerate(record.read_bytes()) if hit}


def named_record(name: str) -> set[int]:
    return reached(need(f"{name}.reach", "measure" if name == "glvet" else f"run {name} COMMAND"))


def run_topic(glvet: str, name: str, *flags: str, **env: str) -> Topic:
    with tempfile.TemporaryDirectory() as scratch:
        record, results, start = Path(scratch, "reach"), Path(scratch, "llvmpipe.json"), time.monotonic()
        command = [glvet, "run", f"*.{name}.*", "--driver", "llvmpipe", "--reuse-contexts", "--out", scratch]
        ran = subprocess.run([*command, *flags], env={**probed(record), **env}, capture_output=True, text=True)
        if not results.exists():
            # Exit code 2 is also that of a topic whose cases are all skipped.
            print(f"{name}: no results: {ran.stderr.strip()}", file=sys.stderr)
            return Topic(name, 0, [], [])
        differences = [case["id"] for case in json.loads(results.read_text())["cases"]
                       if not case["expected"] and case["status"] not in ("pass", "skip")]
        return Topic(name, time.monotonic() - start, sorted(reached(record)), differences)


def measure(glvet: str, globs: list[str]) -> None:
    """Runs topic by topic, so that `drop` knows which few to run again."""
    ids = subprocess.run([glvet, "list", *globs], check=True, capture_output=True, text=True).stdout.split()
    saved = HOME / "topics.json"
    topics = {row[0]: Topic(*row) for row in json.loads(saved.read_text())} if globs and saved.exists() else {}
    for name in sorted({".".join(case.split(".")[1:3]) for case in ids}):
        topics[name] = run_topic(glvet, name)
    saved.write_text(json.dumps(list(topics.values())))
    union = {site for topic in topics.values() for site in topic.reached}
    (HOME / "glvet.reach").write_bytes(bytes(site in union for site in range(RECORD_SIZE)))
    show(["glvet"])


def noticing_case(glvet: str, site: int, topics: list[Topic]) -> str | None:
    """A case that differs from the expectations only when the check is left out."""
    for topic in sorted((topic for topic in topics if site in topic.reached), key=lambda topic: topic.seconds):
        flags = [] if topic.differences else ["--fail-fast"]
        dropped = run_topic(glvet, topic.name, *flags, MESA_REACH_DROP=str(site))
        for case in dropped.differences:
            if case not in topic.differences:
                return case
    return None


def drop(glvet: str, chosen: list[int], seed: int, count: int) -> None:
    sites = load_sites()
    topics = [Topic(*row) for row in json.loads(need("topics.json", "measure").read_text())]
    checks = sorted(site for site in named_record("glvet") if sites[site].is_error)
    sample = chosen or sorted(random.Random(seed).sample(checks, min(count, len(checks))))
    noticed = 0
    for site in sample:
        case = noticing_case(glvet, site, topics)
        noticed += case is not None
        print(site, f"{sites[site].file}:{sites[site].line}", case or f"NOT NOTICED: {sites[site].condition}", flush=True)
    print(f"{noticed} of {len(sample)} noticed")


def children_cpu_seconds() -> float:
    times = os.times()
    return times.children_user + times.children_system


def compare(glvet: str) -> None:
    """Runs the quick subset and piglit. Each starts with an empty shader cache."""
    def quick(env: dict[str, str]) -> str:
        command = [glvet, "run", "--quick", "--driver", "llvmpipe"]
        return f"exit code {subprocess.run(command, env=env, stdout=subprocess.DEVNULL).returncode}"

    suites = {"quick": quick, "piglit": lambda env: str(dict(piglit_textures.run(env)))}
    piglit_textures.find_profile()
    for name, suite in suites.items():
        record, start = HOME / f"{name}.reach", children_cpu_seconds()
        record.unlink(missing_ok=True)
        with tempfile.TemporaryDirectory() as cache:
            outcome = suite({**probed(record), "MESA_SHADER_CACHE_DIR": cache})
        print(f"{name}: {children_cpu_seconds() - start:.1f} CPU seconds, {outcome}", flush=True)
    show(list(suites))


def show(names: list[str]) -> None:
    sites, records = load_sites(), [named_record(name) for name in names]
    rows = {name: {i for i, site in enumerate(sites) if site.file == name} for name in (Path(f).name for f in FILES)}
    rows["error checks"] = {i for i, site in enumerate(sites) if site.is_error}
    rows["all branches"] = set(range(len(sites)))
    print(f"{'':20}{'of':>6}", *(f"{name:>12}" for name in names))
    for label, ids in rows.items():
        print(f"{label:20}{len(ids):6}", *(f"{len(ids & hits):7} {len(ids & hits) / len(ids):4.0%}" for hits in records))


def missed(name: str, file: str | None) -> None:
    hits = named_record(name)
    for index, site in sorted(enumerate(load_sites()), key=lambda row: not row[1].is_error):
        if index not in hits and file in (None, site.file):
            print(index, f"{site.file}:{site.line}", "error" if site.is_error else "path ", site.condition[:140])


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, epilog="The files live in $MESA_REACH_DIR.")
    parser.add_argument("--glvet", default="target/release/glvet", help="the glvet to run (default: %(default)s)")
    commands = parser.add_subparsers(dest="action", required=True)
    commands.add_parser("build", help="build Debian's Mesa with a probe on every `if`")
    command = commands.add_parser("measure", help="run the suite on that build, into the record `glvet`")
    command.add_argument("globs", nargs="*", help="run only the topics of these cases, and keep the rest of the record")
    command = commands.add_parser("drop", help="leave out error checks one at a time, and say which case notices")
    command.add_argument("ids", nargs="*", type=int, help="the checks (default: a sample of those reached)")
    command.add_argument("--seed", type=int, default=1)
    command.add_argument("--count", type=int, default=50)
    commands.add_parser("compare", help="give the reach and the CPU time of --quick and of Debian's piglit")
    command = commands.add_parser("run", help="run any command on that build, and add to a record")
    command.add_argument("name")
    command.add_argument("command", nargs="+")
    command = commands.add_parser("show", help="print the share that records reached, file by file")
    command.add_argument("names", nargs="*", default=["glvet"])
    command = commands.add_parser("missed", help="print the conditions that were never true, error checks first")
    command.add_argument("name", nargs="?", default="glvet")
    command.add_argument("--file", help="only those of one file, such as teximage.c")
    return parser.parse_args()


def main() -> int:
    given = arguments()
    match given.action:
        case "build": build()
        case "measure": measure(given.glvet, given.globs)
        case "drop": drop(given.glvet, given.ids, given.seed, given.count)
        case "compare": compare(given.glvet)
        case "run": return subprocess.run(given.command, env=probed(HOME / f"{given.name}.reach")).returncode
        case "show": show(given.names)
        case "missed": missed(given.name, given.file)
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (OSError, subprocess.CalledProcessError) as cause:
        sys.exit(f"error: {cause}")
