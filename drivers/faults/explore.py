#!/usr/bin/env python3
"""Measures how many planted bugs `glvet explore` finds, and how long its findings are."""

import argparse
import ctypes
import os
import random
import re
import statistics
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

DATA_HOME = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share")
DATA = Path(os.environ.get("GLVET_DATA") or DATA_HOME / "glvet")


@dataclass
class Finding:
    seconds: float
    steps: int
    name: str

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.steps} steps, {self.name}"


def host_environment(host: str, build: Path) -> dict[str, str]:
    reference = {"GLVET_FAULTS_HOST": str(build / "libglvet_reference.so")}
    return {
        "reference": reference,
        "reference-minimal": {**reference, "GLVET_REFERENCE_CHOICES": "old-versions"},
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


def search(bug: str, host: str, build: Path, flags: list[str]) -> Finding | None:
    """The first finding, if its case passes on the same host without the bug."""

    def glvet(planted: str, command: str, *args: str) -> subprocess.CompletedProcess[str]:
        environment = {**os.environ, **host_environment(host, build), "GLVET_FAULTS_BUG": planted}
        layer = ["--egl", str(build / "libglvet_faults.so"), "--jobs", "1"]
        line = [str(build / "glvet"), command, *layer, *args]
        return subprocess.run(line, env=environment, capture_output=True, text=True, check=False)

    with tempfile.TemporaryDirectory() as out:
        start = time.monotonic()
        explored = glvet(bug, "explore", "--findings", "1", "--out", out, *flags)
        seconds = time.monotonic() - start
        if explored.returncode not in (0, 1):
            raise SystemExit(f"{bug}: {explored.stderr}")
        case = next(Path(out).glob("*.yaml"), None)
        if case is None or glvet("", "run", "--cases", str(case)).returncode != 0:
            return None
        steps = re.findall(r"^      - ", case.read_text(), re.MULTILINE)
        return Finding(seconds, len(steps), case.stem)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", help="only bugs whose name has one of these")
    parser.add_argument("--build", type=Path, default=Path("target/release"))
    parser.add_argument("--seconds", type=float, default=20, help="for each bug")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--sample", type=int, help="only this many bugs, drawn with the seed")
    args = parser.parse_args()
    build = args.build.resolve()
    bugs = [bug for bug in read_bugs(build) if any(part in bug[0] for part in args.patterns or [""])]
    if not bugs:
        parser.error("no bug matches")
    if args.sample:
        bugs = random.Random(args.seed).sample(bugs, len(bugs))[: args.sample]
    flags = [f"--seed={args.seed}", f"--seconds={args.seconds}"]
    steps: list[int] = []
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        findings = pool.map(lambda bug: search(*bug, build, flags), bugs)
        for (bug, _), finding in zip(bugs, findings):
            print(f"{bug}: {finding or 'missed'}", flush=True)
            if finding and finding.seconds <= args.seconds:
                steps.append(finding.steps)
    share = f"{len(steps)} of {len(bugs)} bugs ({len(steps) / len(bugs):.1%})"
    print(f"found in time: {share}, with a median of {statistics.median(steps or [0]):g} steps")


if __name__ == "__main__":
    main()
