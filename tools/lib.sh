# shellcheck shell=bash
# What the scripts in this folder share. Source it.

root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
# shellcheck disable=SC2034 # read by the scripts that source this
cache=$(realpath -m "${FUZZY_SLEEC_CACHE:-$root/.cache}")

say() { printf '%s\n' "$*" >&2; }

die() {
  say "${0##*/}: $*"
  exit 1
}

# need PROGRAM WHAT_TO_INSTALL
need() { command -v "$1" >/dev/null || die "$1 is missing: install $2"; }

need_go() {
  [[ -x /usr/local/go/bin/go ]] && PATH=$PATH:/usr/local/go/bin
  need go "Go $(sed -n 's/^go //p' "$root/go.mod") or later"
}

need_venv() {
  need python3 'Python 3 (apt install python3 python3-venv)'
  python3 -c 'import ensurepip' 2>/dev/null || die "Python cannot make a virtual environment: install python3-venv"
}

# digest prints a short hash of its standard input.
digest() { sha256sum | cut -c1-12; }

# once DIR VERSION COMMAND...
# Runs COMMAND to fill DIR, unless DIR already holds a finished set-up of that VERSION. An unfinished or
# older one is thrown away. Concurrent callers wait for the first. COMMAND sees the locals, hence their prefix.
once() {
  local once_dir=$1 once_version="$1 $2" once_stamp=$1/.fuzzy-sleec-setup
  shift 2
  need flock util-linux
  mkdir -p "$once_dir"
  # shellcheck disable=SC2094 # the folder is opened only to lock it
  (
    flock -n 9 || { say "Waiting for another set-up of $once_dir" && flock 9; }
    [[ -f $once_stamp && $(<"$once_stamp") == "$once_version" ]] && exit
    [[ -f $once_stamp || -z $(ls -A "$once_dir") ]] || die "$once_dir holds other files: name a new or empty folder"
    : >"$once_stamp"
    find "$once_dir" -mindepth 1 ! -name "${once_stamp##*/}" -delete
    touch "$once_dir/COLCON_IGNORE"
    "$@"
    echo "$once_version" >"$once_stamp"
  ) 9<"$once_dir"
}

# make_venv DIR REQUIREMENTS...
# The files pin every package, so pip has nothing to resolve.
make_venv() {
  local dir=$1 file files=()
  shift
  for file; do files+=(--requirement "$file"); done
  need_venv
  python3 -m venv "$dir"
  PYTHONPATH='' "$dir/bin/python" -m pip install --no-deps --no-compile --disable-pip-version-check "${files[@]}" |
    count_packages "$(cat "$@" | grep -c '^[^#]*==')" ||
    die "pip could not install $* for $(python3 -V) on $(uname -m)"
}

# count_packages TOTAL turns pip's output into a line for every twenty packages.
count_packages() {
  local line n=0
  while read -r line; do
    case $line in
      Collecting*) ((++n % 20)) || say "  fetching package $n of $1" ;;
      Installing\ collected*) say "  unpacking $n packages" ;;
    esac
  done
}
