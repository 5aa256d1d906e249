#!/bin/sh
# Runs the CCP command line, and builds it first if the sources have changed. JAVA_OPTS is passed to Java.
set -eu

root=$(dirname -- "$(readlink -f -- "$0")")
# shellcheck source=scripts/build.sh
. "$root/scripts/build.sh"

require_java
case "$* " in
    *" --help "* | *" -h "*) ;;
    "ide "*) ensure_workbench ;;
esac
ensure_cli
run_cli "$cache" "$@"
