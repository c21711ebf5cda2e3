#!/bin/sh
# Builds the solver and the judge, then stress-tests, runs the test cases or benchmarks.
# It stays in the caller's directory, so that relative paths in --solver work.
set -eu

root=$(dirname "$(dirname "$(realpath "$0")")")
target=${CARGO_TARGET_DIR:-$root/target}
[ -x "$target/release/halfhit-judge" ] || echo "Building the solver and the judge..." >&2
cargo build --quiet --release --locked --workspace --manifest-path "$root/Cargo.toml" --target-dir "$target" || exit 2

export HALFHIT_COMMAND="$0" HALFHIT_FAILURES="${HALFHIT_FAILURES:-$target/failures}"
case ${1-} in
'' | -*) set -- stress "$@" ;;
esac
exec "$target/release/halfhit-judge" "$@"
