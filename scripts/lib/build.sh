# shellcheck shell=bash
# What each product needs, and how it is built.
# shellcheck source=scripts/lib/imgui.sh
. scripts/lib/imgui.sh

common_packages=(cmake ninja-build ccache libhwy-dev nlohmann-json3-dev libstb-dev)
interface_packages=(fonts-inter fonttools xz-utils)
native_packages=("${common_packages[@]}" "${interface_packages[@]}" g++ libcli11-dev libcfitsio-dev libglfw3-dev libgl-dev)
wasm_packages=("${common_packages[@]}" "${interface_packages[@]}" emscripten)

# configure PRESET [OPTION...]
configure() {
  local launcher=() options=()
  if [ "$1" = wasm ]; then
    command -v emcmake >/dev/null || fail "Emscripten was not found. The README lists what to install."
    launcher=(emcmake)
    # Debian's Emscripten looks for its own Node modules, which another build of Node would not find.
    [ ! -d /usr/share/nodejs/acorn ] || export NODE_PATH=/usr/share/nodejs
  fi
  if command -v ccache >/dev/null; then
    # Relative paths let one checkout reuse what another has compiled.
    export CCACHE_BASEDIR=$PWD
    options=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
  fi
  [ "$#" -gt 1 ] || [ ! -f "build/$1/build.ninja" ] || return 0
  "${launcher[@]}" cmake --preset "$@" "${options[@]}" --log-level=WARNING
}

# compile PRESET TARGET...
compile() { cmake --build "build/$1" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "${@:2}"; }

# Runs one of web/tools, which are TypeScript.
run_tool() {
  node_modules/.bin/esbuild "web/tools/$1.ts" --bundle --platform=node --format=esm --packages=external \
    --log-level=warning --outfile="build/tools/$1.mjs"
  node "build/tools/$1.mjs"
}

build_native() {
  need_packages "${native_packages[@]}"
  need_imgui
  say "Building build/native/ionfront and build/native/ionfront-desktop"
  configure native
  compile native ionfront ionfront-desktop
}

build_site() {
  need_packages "${wasm_packages[@]}" chromium # which draws the gallery's thumbnails
  need_node_modules
  need_imgui
  say "Building build/site"
  configure wasm
  compile wasm page
  run_tool site
}

build_package() {
  say "Building the npm package"
  if [ -z "${npm_lifecycle_event:-}" ]; then
    need_packages "${wasm_packages[@]}"
    need_node_modules
    need_imgui
    configure wasm
  elif [ -f build/deps/imgui/imgui.cpp ]; then
    configure wasm
  else
    # npm is installing from git: leave the system alone, and skip all that only the page needs.
    configure wasm -DIONFRONT_INTERFACE=OFF
  fi
  compile wasm engine
  run_tool package
  node_modules/.bin/tsc -p web/package
}

build_tarball() {
  build_package
  mkdir -p build/dist
  npm pack --ignore-scripts --silent --pack-destination build/dist
}

build_deb() {
  build_native
  need_packages dpkg-dev file
  say "Building the .deb"
  cpack --config build/native/CPackConfig.cmake -B "$PWD/build/dist"
}
