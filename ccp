#!/bin/sh
# Runs the CCP command line, and builds it first if the sources have changed. JAVA_OPTS is passed to Java.
set -eu

script=$0
while [ -h "$script" ]; do
    target=$(readlink -- "$script")
    case $target in
        /*) script=$target ;;
        *) script=$(dirname -- "$script")/$target ;;
    esac
done
root=$(CDPATH='' cd -P -- "$(dirname -- "$script")" && pwd)
# shellcheck source=scripts/build.sh
. "$root/scripts/build.sh"

# In the POSIX locale, Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

require_java
case "$* " in
    *" --help "* | *" -h "*) ;;
    "ide "*) ensure_workbench ;;
esac
ensure_cli

terminal=false
if [ -t 2 ]; then terminal=true; fi

set -f
# shellcheck disable=SC2086 # JAVA_OPTS holds several words.
exec "$java" -XX:+UseSerialGC -XX:-UsePerfData -Xshare:auto "-XX:SharedArchiveFile=$cache/ccp.jsa" -Xlog:disable \
    "-Dccp.terminal=$terminal" "-Dccp.workbench=$cache/workbench" ${JAVA_OPTS:-} -jar "$cache/ccp.jar" "$@"
