# shellcheck shell=bash
# Debian 12 ships Dear ImGui without its source, so this takes 1.90.1 from Debian 13's source package, through
# the machine's own mirror and with private apt lists. If that fails, CMake fetches the upstream tag instead.

imgui_archive=imgui_1.90.1+ds.orig.tar.xz
imgui_sha256=ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c

fetch_imgui_from_debian() (
  # shellcheck disable=SC2016 # apt expands these fields itself
  mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' |
    awk '$2 ~ /^(bookworm|trixie|stable|oldstable)$/ { print $1; exit }')
  [ -n "$mirror" ] || return 1
  work=$PWD/build/deps/apt
  mkdir -p "$work/sources" "$work/lists/partial" "$work/cache"
  cd "$work" || return 1
  # The checksum below vouches for the download, so this machine need not know Debian 13's keys.
  echo "deb-src [trusted=yes] $mirror trixie main" >sources/trixie.list
  options=(-qq -o "Dir::Etc::SourceParts=$work/sources" -o Dir::Etc::SourceList=/dev/null
    -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")
  apt-get "${options[@]}" update &&
    apt-get "${options[@]}" source --download-only imgui/trixie &&
    echo "$imgui_sha256  $imgui_archive" | sha256sum --check --quiet &&
    mkdir unpacked && tar -xf "$imgui_archive" -C unpacked --strip-components=1 &&
    mv unpacked ../imgui
)

need_imgui() {
  if [ -n "${IMGUI_DIR:-}" ] || [ -f build/deps/imgui/imgui.cpp ] || ! is_debian; then return 0; fi
  say "Fetching Dear ImGui 1.90.1 from Debian's source package"
  fetch_imgui_from_debian || echo "That did not work, so CMake will fetch it from upstream."
  rm -rf build/deps/apt
}
