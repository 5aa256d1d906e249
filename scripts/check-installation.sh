#!/bin/sh
# Uses the workbench that the update site was installed into: it has to generate what the command line does, and log
# nothing about CCP. Needs a display.
set -eu

root=$(CDPATH='' cd -P -- "$(dirname -- "$0")/.." && pwd)
scratch=$(mktemp -d)
log=$scratch/workspace/.metadata/.log
patience=180
workbench=

stop_workbench() {
    [ -n "$workbench" ] || return 0
    kill "$workbench" 2>/dev/null || true
    wait "$workbench" || true
    workbench=
}

fail() {
    cat "$log" "$scratch/workspace/.metadata/ccp/output.log" >&2 2>/dev/null || true
    echo "$1" >&2
    exit 1
}

trap 'stop_workbench; rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM

mkdir "$scratch/domains"
cp "$root/examples/monkey.ccp" "$scratch/domains"
"$root/ccp" compile "$scratch/domains/monkey.ccp" >"$scratch/expected.strips"
"$root/ccp" ide "$scratch/domains/monkey.ccp" --workspace "$scratch/workspace" &
workbench=$!

until cmp -s "$scratch/expected.strips" "$scratch/domains/src-gen/monkey.strips"; do
    kill -0 "$workbench" 2>/dev/null || fail "The installed workbench ended early."
    patience=$((patience - 1))
    [ "$patience" -gt 0 ] || fail "The installed workbench did not generate the command line's operators."
    sleep 1
done

# The editor and the views are still starting, and may yet log something.
sleep 10
kill -0 "$workbench" 2>/dev/null || fail "The installed workbench ended early."
# The log's header repeats the arguments, which name our product.
if [ -f "$log" ] && grep -v -e '^Framework arguments:' -e '^Command-line arguments:' "$log" | grep -q 'org\.ccp\.'; then
    fail "The error log has entries about CCP."
fi
echo "The update site installs into a plain workbench, which generates STRIPS operators."
