#!/usr/bin/env python3
"""Measures how many planted bugs `glvet explore` finds, and how long its findings are."""

import argparse
import ctypes
import os
import random
import re
import resource
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

DATA_HOME = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share")
DATA = Path(os.environ.get("GLVET_DATA") or DATA_HOME / "glvet")


@dataclass
class Finding:
    seconds: float
    cpu_seconds: float
    steps: int
    name: str

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.cpu_seconds:.1f} s of CPU, {self.steps} steps, {self.name}"


def host_environment(host: str, build: Path) -> dict[str, str]:
    reference = {"GLVET_FAULTS_HOST": str(build / "libglvet_reference.so")}
    return {
        "reference": reference,
        "reference-evicting": {**reference, "GLVET_REFERENCE_BUDGET": "0"},
        "llvmpipe": {
            "GLVET_FAULTS_HOST": "libEGL.so.1",
            "GALLIUM_DRIVER": "llvmpipe",
            "LIBGL_ALWAYS_SOFTWARE": "1",
        },
        "angle": {"GLVET_FAULTS_HOST": str(DATA / "angle/libEGL.so")},
    }[host]


def read_bugs(build: Path) -> list[tuple[str, str]]:
    """Each bug's name and host."""
    layer = ctypes.CDLL(str(build / "libglvet_faults.so"))
    layer.glvet_faults_list.restype = ctypes.c_char_p
    rows = (line.split() for line in layer.glvet_faults_list().decode().splitlines())
    return [(row[0], row[1]) for row in rows]


def cpu_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def search(bug: str, host: str, build: Path, flags: list[str]) -> Finding | None:
    """The first finding, if its case passes on the same host without the bug."""

    def glvet(planted: str, command: str, *args: str) -> subprocess.CompletedProcess[str]:
        environment = {**os.environ, **host_environment(host, build), "GLVET_FAULTS_BUG": planted}
        layer = ["--egl", str(build / "libglvet_faults.so"), "--jobs", "1"]
        line = [str(build / "glvet"), command, *layer, *args]
        return subprocess.run(line, env=environment, capture_output=True, text=True, check=False)

    with tempfile.TemporaryDirectory() as out:
        start, cpu_start = time.monotonic(), cpu_time()
        explored = glvet(bug, "explore", "--findings", "1", "--out", out, *flags)
        seconds, cpu_seconds = time.monotonic() - start, cpu_time() - cpu_start
        if explored.returncode not in (0, 1):
            raise SystemExit(f"{bug}: {explored.stderr}")
        case = next(Path(out).glob("*.yaml"), None)
        if case is None or glvet("", "run", "--cases", str(case)).returncode != 0:
            return None
        steps = re.findall(r"^      - ", case.read_text(), re.MULTILINE)
        return Finding(seconds, cpu_seconds, len(steps), case.stem)


def summarise(clock: str, found: list[Finding], bugs: int) -> None:
    steps = statistics.median([finding.steps for finding in found] or [0])
    share = f"{len(found)} of {bugs} bugs ({len(found) / bugs:.1%})"
    print(f"in time by {clock} seconds: {share}, with a median of {steps:g} steps")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", help="only bugs whose name has one of these")
    parser.add_argument("--build", type=Path, default=Path("target/release"))
    parser.add_argument("--seconds", type=float, default=20, help="for each bug")
    parser.add_argument("--sequences", type=int, help="search this far instead, on a busy machine")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--sample", type=int, help="only this many bugs, drawn with the seed")
    args = parser.parse_args()
    build = args.build.resolve()
    bugs = [bug for bug in read_bugs(build) if any(part in bug[0] for part in args.patterns or [""])]
    if not bugs:
        parser.error("no bug matches")
    if args.sample:
        bugs = random.Random(args.seed).sample(bugs, len(bugs))[: args.sample]
    limit = f"--sequences={args.sequences}" if args.sequences else f"--seconds={args.seconds}"
    found: list[Finding] = []
    for bug, host in bugs:
        finding = search(bug, host, build, [f"--seed={args.seed}", limit])
        print(f"{bug}: {finding or 'missed'}", flush=True)
        found += [finding] if finding else []
    summarise("elapsed", [each for each in found if each.seconds <= args.seconds], len(bugs))
    summarise("CPU", [each for each in found if each.cpu_seconds <= args.seconds], len(bugs))


if __name__ == "__main__":
    main()
