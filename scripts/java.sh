# shellcheck shell=sh
# Finds Java and starts the command line, for ./ccp and for the launcher in the archive.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# java_version PROGRAM: reading the installation's release file saves starting Java twice.
java_version() {
    program=$(readlink -f -- "$1")
    sed -n 's/^JAVA_VERSION="\(.*\)".*/\1/p' "${program%/*}/../release" 2>/dev/null | grep . ||
        "$1" -version 2>&1 | sed -n 's/^[a-z]* version "\([^"]*\)".*/\1/p'
}

require_java() {
    if ! found=$(command -v "$java"); then
        problem="'$java' was not found"
    else
        version=$(java_version "$found")
        case ${version%%[!0-9]*} in
            '') problem="'$found' does not say which version it is" ;;
            ? | 1[0-6]) problem="'$found' is Java $version" ;;
            *) return 0 ;;
        esac
    fi
    echo "ccp: Java 17 or later is needed, but $problem. Install it, or point JAVA_HOME to it." >&2
    exit 2
}

# run_cli FOLDER ARGUMENT...: runs the folder's ccp.jar, with the class archive and the workbench if it has them.
run_cli() {
    folder=$1
    shift

    # In the POSIX locale, Java cannot open a file whose name is not ASCII. It also falls back to that locale if any
    # variable names one that is not installed, which "locale" then complains of.
    if command -v locale >/dev/null; then
        case $(locale charmap 2>&1) in
            *locale:* | *ASCII* | ANSI_X3.4*) export LC_ALL=C.UTF-8 ;;
        esac
    else
        export LC_ALL=C.UTF-8
    fi

    terminal=false
    if [ -t 2 ]; then terminal=true; fi

    # Naming a missing class archive would turn off Java's own.
    classes=
    if [ -f "$folder/ccp.jsa" ]; then classes=$folder/ccp.jsa; fi

    # Optimising code that is only warm costs a short run more than it saves, so Java waits three times as long.
    patience="-XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000"
    patience="$patience -XX:Tier4CompileThreshold=40000 -XX:Tier4BackEdgeThreshold=120000"

    set -f
    # shellcheck disable=SC2086 # Both variables hold several words.
    exec "$java" -XX:+UseSerialGC -XX:-UsePerfData $patience -Xshare:auto \
        ${classes:+"-XX:SharedArchiveFile=$classes"} -Xlog:disable "-Dccp.terminal=$terminal" \
        "-Dccp.workbench=$folder/workbench" ${JAVA_OPTS:-} -jar "$folder/ccp.jar" "$@"
}
