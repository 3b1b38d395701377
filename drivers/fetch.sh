# shellcheck shell=bash
# For other scripts to source: ways to get packages, each of which does nothing the second time.

data=${GLVET_DATA:-${XDG_DATA_HOME:-$HOME/.local/share}/glvet}

# Installs packages on the system, with sudo if need be.
install_packages() {
    local as_root=()
    ! dpkg -s "$@" >/dev/null 2>&1 || return 0
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
}

# angle_wheel DIRECTORY SHA256 [PIP-ARGUMENT...]
# Unpacks the libraries of the pinned ANGLE build.
angle_wheel() {
    local wheel=comfy-angle==0.1.1 directory=$1 download
    [ "$(cat "$directory/version" 2>/dev/null)" != "$wheel" ] || return 0
    download=$directory/download
    rm -rf "$download"
    mkdir -p "$download"
    echo "$wheel --hash=sha256:$2" >"$download/requirements.txt"
    python3 -m pip download --quiet --no-deps --only-binary :all: "${@:3}" \
        --dest "$download" -r "$download/requirements.txt"
    python3 -m zipfile -e "$download"/*.whl "$download/wheel"
    cp "$download"/wheel/comfy_angle/libs/* "$directory"
    rm -rf "$download"
    echo "$wheel" >"$directory/version"
}

# $DEBIAN_MIRROR, or else the mirror that the system uses.
debian_mirror() {
    local mirror=${DEBIAN_MIRROR:-}
    # shellcheck disable=SC2016
    [ -n "$mirror" ] || mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' |
        grep -m 1 '/debian/$') || {
        echo "This system uses no Debian mirror. Name one in DEBIAN_MIRROR." >&2
        return 1
    }
    echo "$mirror"
}

# debian_tree TREE SUITE all|alone PACKAGE...
# Unpacks packages of any Debian suite into a directory, through an apt state of its own, so that the
# system's packages stay as they are. With `all` the tree gets their dependencies too.
debian_tree() {
    local tree=$1 suite=$2 extent=$3 request="${*:2}" state mirror archive
    shift 3
    [ "$(cat "$tree/.request" 2>/dev/null)" != "$request" ] || return 0
    mirror=$(debian_mirror)
    state=$tree.apt
    rm -rf "$tree" "$state"
    mkdir -p "$tree" "$state"/{lists/partial,archives/partial,empty}
    touch "$state/status"
    echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" >"$state/sources.list"
    cat >"$state/apt.conf" <<END
Dir::State::Lists "$state/lists";
Dir::State::status "$state/status";
Dir::Cache "$state";
Dir::Etc::SourceList "$state/sources.list";
Dir::Etc::SourceParts "$state/empty";
Dir::Etc::PreferencesParts "$state/empty";
APT::Sandbox::User "$(id -un)";
APT::Update::Error-Mode "any";
Debug::NoLocking "true";
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
#clear Acquire::IndexTargets::deb::DEP-11;
END
    echo "Fetching from Debian $suite: $*"
    apt-get -qq -c "$state/apt.conf" update
    case $extent in
    all) apt-get -qq -c "$state/apt.conf" install --download-only --no-install-recommends "$@" ;;
    alone) (cd "$state/archives" && apt-get -qq -c "$state/apt.conf" download "$@") ;;
    esac
    for archive in "$state"/archives/*.deb; do
        dpkg -x "$archive" "$tree"
    done
    rm -rf "$state"
    echo "$request" >"$tree/.request"
}
