#!/usr/bin/env bash
# Sets up what is missing, then builds, runs, tests or lints dpa-check.
set -euo pipefail

usage() {
  cat <<'END'
usage: ./build.sh               build dist/dpa-check.html and target/release/dpa-check
       ./build.sh run [FILE]    build both, then check FILE (default: the bundled example)
       ./build.sh test          build the page, then run every test, the browser's too
       ./build.sh lint          run rustfmt, clippy, Biome, tsc and shellcheck
       ./build.sh page          build only the page; QUICK=1 skips the slow optimisation
       ./build.sh bench [FILE]  build both, then time them and spaCy on FILE, a text or Markdown agreement
END
}

readonly WASM_TARGET=wasm32-unknown-unknown
caller=$PWD
cd "$(dirname "${BASH_SOURCE[0]}")"
root=$(pwd -P)
export CARGO_TARGET_DIR=$root/target
PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

say() { printf '==> %s\n' "$*" >&2; }
fail() {
  printf 'build.sh: %s\n' "$*" >&2
  exit 1
}
has() { command -v "$1" >/dev/null 2>&1; }

# install PURPOSE PACKAGE...: installs Debian packages, or says how to without root.
install() {
  local purpose=$1
  shift
  has apt-get || fail "cannot find $purpose. Install it and run this again (on Debian: $*)."
  [[ $EUID -eq 0 ]] || fail "cannot find $purpose. Run this, then try again:
  sudo apt-get update && sudo apt-get install -y --no-install-recommends $*"
  say "Installing $purpose: $*"
  if [[ -z ${apt_updated:-} ]]; then
    apt-get update -qq >&2
    apt_updated=1
  fi
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >&2
}

need_rust() {
  has cc || install "a C linker" gcc libc6-dev
  has cargo || install "Rust 1.88 or later" rustc-web cargo-web
}

need_node() {
  { has node && has npm; } || install "Node.js 20 or later" nodejs npm
  if ! cmp -s www/package-lock.json www/node_modules/.installed; then
    say "Installing the page's npm packages into www/node_modules"
    (cd www && npm ci --ignore-scripts --no-audit --no-fund >&2)
    cp www/package-lock.json www/node_modules/.installed
  fi
}

need_browser() {
  local candidate
  for candidate in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    CHROMIUM=$(command -v "$candidate") && break
  done
  if [[ -z $CHROMIUM ]]; then
    install "Chromium (or set CHROMIUM to its path)" chromium
    CHROMIUM=$(command -v chromium)
  fi
  export CHROMIUM
}

has_wasm_target() { [[ -d $(rustc --print sysroot)/lib/rustlib/$WASM_TARGET ]]; }
has_debian_wasm() { has wasm-ld-22 && [[ -x /usr/bin/cargo && -d /usr/lib/rustlib/src/rust/library ]]; }

add_wasm_target() {
  has rustup || return 1
  say "Adding Rust's $WASM_TARGET target with rustup"
  local add=(rustup target add "$WASM_TARGET")
  # Behind a firewall that drops packets, rustup would wait for many minutes.
  if has timeout; then add=(timeout 90 "${add[@]}"); fi
  RUSTUP_MAX_RETRIES=0 "${add[@]}" >/dev/null 2>&1
}

# Where rustup cannot add the target, Debian's compiler builds the standard library from its source.
need_wasm_toolchain() {
  has_wasm_target || has_debian_wasm || add_wasm_target ||
    install "a Rust compiler for WebAssembly" rustc-web cargo-web rust-web-src lld-22
}

# wasm_cargo SUBCOMMAND ARGUMENT...: runs cargo on the library as the page uses it.
wasm_cargo() (
  local subcommand=$1 cargo=(cargo)
  shift
  local arguments=(--locked --lib --target "$WASM_TARGET" --no-default-features --features wasm)
  if ! has_wasm_target; then
    export PATH=/usr/bin:$PATH RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    arguments+=("-Zbuild-std=std,panic_abort")
    # Cargo would prefer rustup's clippy, which belongs to another compiler.
    if [[ $subcommand == clippy ]]; then cargo=(env CARGO=/usr/bin/cargo /usr/bin/cargo-clippy); fi
  fi
  # No path of the building machine may reach the page: two builds of a commit give the same bytes.
  local flags=(-Ctarget-feature=+simd128 "--remap-path-prefix=$root=."
    "--remap-path-prefix=$(rustc --print sysroot)/lib/rustlib=rust")
  local registry
  "${CARGO:-cargo}" fetch --locked --quiet
  for registry in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do
    flags+=("--remap-path-prefix=$registry=crates")
  done
  CARGO_ENCODED_RUSTFLAGS=$(IFS=$'\x1f' && echo "${flags[*]}") "${cargo[@]}" "$subcommand" "${arguments[@]}" "$@"
)

build_page() {
  local profile=wasm${QUICK:+-quick}
  need_rust
  need_node
  need_wasm_toolchain
  say "Compiling the checker to WebAssembly"
  wasm_cargo rustc --profile "$profile" --crate-type cdylib
  cargo run --locked --quiet --package xtask-bindgen -- "target/$WASM_TARGET/$profile/dpa_check.wasm" target/page
  # The page credits exactly the crates that are compiled into it.
  cargo tree --locked --target "$WASM_TARGET" --no-default-features --features wasm \
    --edges normal,no-proc-macro --prefix none >target/page/crates.txt
  cargo metadata --locked --format-version 1 --filter-platform "$WASM_TARGET" --features wasm >target/page/metadata.json
  say "Bundling the page"
  node www/tools/bundle.js >&2
}

build() {
  build_page
  say "Compiling the command line"
  cargo build --locked --release --bin dpa-check
}

run() {
  local file=${1:-$root/examples/example-dpa.md} status=0
  build
  (cd "$caller" && "$root/target/release/dpa-check" "$file" "${@:2}") || status=$?
  printf '\nThe page is %s. Open it in a browser; it needs no network.\n' "$root/dist/dpa-check.html"
  # Status 1 is a verdict, not a failure.
  [[ $status -le 1 ]] || exit "$status"
}

compare_builds() {
  local profile
  for profile in debug release; do
    # Status 1 is a verdict, not a failure.
    "target/$profile/dpa-check" examples/example-dpa.md --format json >"target/$profile/example.json" || [[ $? -eq 1 ]]
  done
  cmp target/debug/example.json target/release/example.json || fail "the release command gives another report."
}

run_tests() {
  need_browser
  build
  say "Running the Rust tests"
  # This also builds target/debug/dpa-check, with which the browser tests compare the page.
  cargo test --locked --workspace --exclude xtask-bindgen
  say "Comparing the release command with the tested one"
  compare_builds
  say "Running the browser tests"
  (cd www && npm test)
}

need_peer() {
  local venv=target/bench/venv packages=www/tools/benchmark/requirements.txt
  cmp -s $packages $venv/.installed && return
  python3 -c 'import ensurepip' 2>/dev/null || install "Python 3 with venv" python3 python3-venv
  say "Installing spaCy and its small English model into $venv"
  python3 -m venv $venv
  $venv/bin/pip install --quiet --disable-pip-version-check --requirement $packages >&2
  cp $packages $venv/.installed
}

bench() {
  need_browser
  need_peer
  build
  say "Measuring"
  (cd "$caller" && node "$root/www/tools/benchmark/index.js" "$@")
}

need_linters() {
  has shellcheck || install shellcheck shellcheck
  if ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
    rustup component add rustfmt clippy >&2 || install "rustfmt and clippy" rustfmt-web rust-web-clippy
  fi
  has_wasm_target || [[ -x /usr/bin/cargo-clippy ]] || install "clippy for WebAssembly" rust-web-clippy
}

lint() {
  # tsc checks the page against the types that wasm-bindgen writes.
  build_page
  need_linters
  say "Linting"
  shellcheck build.sh .ci/run fuzz/run
  cargo fmt --all --check
  rustfmt --edition 2024 --check fuzz/src/lib.rs fuzz/fuzz_targets/*.rs
  cargo clippy --locked --workspace --all-targets -- -D warnings
  wasm_cargo clippy -- -D warnings
  (cd www && npm run lint)
}

case ${1:-build} in
  build) build ;;
  page) build_page ;;
  run) run "${@:2}" ;;
  test) run_tests ;;
  lint) lint ;;
  bench) bench "${@:2}" ;;
  -h | --help | help) usage ;;
  *)
    usage >&2
    exit 2
    ;;
esac
