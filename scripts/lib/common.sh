# shellcheck shell=bash
# Shared by the scripts: strict mode, the project's root as working directory, and installing what is missing.
set -euo pipefail
script=$(cd "$(dirname "$0")" && pwd)/$(basename "$0")
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

say() { printf '\n== %s\n' "$*"; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# Prints the comment at the head of the script, for --help or for an argument that it does not take.
usage() {
  local head
  head=$(sed -n '2,/^\([^#]\|# shellcheck\)/p' "$script" | sed '$d; s/^# \?//')
  [[ $1 =~ ^(-h|--help)$ ]] || fail "unknown argument: $1"$'\n'"$head"
  echo "$head"
  exit 0
}

as_root() {
  if [ "$(id -u)" -eq 0 ]; then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    fail "there is no sudo here. Run this as root, then try again: $*"
  fi
}

is_debian() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# Installs whichever of the named Debian packages are missing. Other systems bring their own: see the README.
need_packages() {
  is_debian || return 0
  local package missing=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ "${#missing[@]}" -gt 0 ] || return 0
  say "Installing Debian packages: ${missing[*]}"
  as_root apt-get update -qq || echo "Some package lists could not be refreshed; going on with the rest."
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

need_node_modules() {
  command -v node >/dev/null || need_packages nodejs
  command -v npm >/dev/null || need_packages npm
  if ! cmp -s package-lock.json node_modules/.installed-lock; then
    say "Installing the npm packages in package-lock.json"
    npm ci --ignore-scripts --no-audit --no-fund
    cp package-lock.json node_modules/.installed-lock
  fi
}
