"""Runs the texture tests of Debian's piglit, for the comparison in docs/performance.md."""
import ast
import gzip
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

ABOUT_TEXTURES = re.compile(
    "tex|mipmap|sampler|copy.?image|pbo|pixel_buffer|unpack|compress|egl_image|s3tc|etc|cubemap|direct_state_access",
    re.I)
# Tests of the shading language, and those that fill the memory with huge images.
LEFT_OUT = re.compile(
    "gpu_shader|texture_gather|@glsl-|image_samples|texture_barrier|shader_texture_lod|texelfetch"
    "|max-texture-size|streaming-texture-leak|tex3d-maxsize|large-tex|max-size", re.I)
SECONDS_FOR_A_TEST = 20


def find_profile() -> Path:
    listing = subprocess.run(["dpkg", "--listfiles", "piglit"], capture_output=True, text=True).stdout
    profiles = [Path(line) for line in listing.splitlines() if line.endswith("quick_gl.xml.gz")]
    return profiles[0] if profiles else sys.exit("error: piglit is missing; install Debian's package")


def is_wanted(test: ElementTree.Element) -> bool:
    name = test.attrib["name"]
    # These two words contain "tex".
    telling = name.replace("vertex", "").replace("context", "")
    return test.get("type") == "gl" and bool(ABOUT_TEXTURES.search(telling)) and not LEFT_OUT.search(name)


def status(home: Path, test: ElementTree.Element, env: dict[str, str]) -> str:
    command = next(option.attrib["value"] for option in test if option.attrib["name"] == "command")
    program, *arguments = ast.literal_eval(command)
    env = {**env, "PIGLIT_PLATFORM": "surfaceless_egl", "PIGLIT_SOURCE_DIR": str(home)}
    try:
        ran = subprocess.run([home / "bin" / program, *arguments, "-auto", "-fbo"], env=env, capture_output=True,
                             timeout=SECONDS_FOR_A_TEST)
    except subprocess.TimeoutExpired:
        return "timeout"
    except OSError:
        return "not built"
    statuses = re.findall(rb'"result": "(\w+)"', ran.stdout)
    return statuses[-1].decode() if statuses else "crash"


def run(env: dict[str, str]) -> Counter[str]:
    """How many tests ended in each status."""
    profile = find_profile()
    with gzip.open(profile) as text:
        tests = filter(is_wanted, ElementTree.parse(text).iter("Test"))
    return Counter(status(profile.parent.parent, test, env) for test in tests)
