# shellcheck shell=sh
# Builds on demand for ./ccp and ./test, which set $root and source this file.
# What they run is copied to .cache, so that a later build does not pull it from under them.

cache=${root:?}/.cache
# shellcheck source=scripts/java.sh
. "$root/scripts/java.sh"

# is_current STAMP MODULE...: whether no source changed since STAMP. Folders count too, so deletions are seen.
is_current() {
    stamp=$1
    shift
    [ -f "$stamp" ] || return 1
    [ -z "$(cd "$root" && find pom.xml ccp.target scripts/build.sh "$@" \
        \( -name target -o -name '*-gen' -o -path org.ccp.dsl/model -o -name '.*' \) -prune \
        -o \( -type f -o -path '*/src/*' \) -newer "$stamp" -print)" ]
}

cli_is_current() {
    [ -f "$cache/ccp.jar" ] && is_current "$cache/cli.stamp" org.ccp.dsl org.ccp.dsl.ide
}

workbench_is_current() {
    [ -d "$cache/workbench" ] && is_current "$cache/workbench.stamp" \
        org.ccp.dsl org.ccp.dsl.ide org.ccp.dsl.ui org.ccp.feature org.ccp.updatesite
}

# Waits until no other build runs in this checkout. The lock is a file that holds its owner's process id.
lock() {
    if ! mkdir -p "$cache" || [ ! -w "$cache" ]; then
        echo "ccp: cannot build, since $cache is not writable." >&2
        exit 2
    fi
    waiting=false
    ownerless=false
    # With -C, creating the file fails if it exists. Unlike a link, that works on every file system.
    until (set -C && echo "$$" >"$cache/lock") 2>/dev/null; do
        owner=$(cat "$cache/lock" 2>/dev/null) || owner=
        if [ -z "$owner" ] && ! $ownerless; then
            # Its owner may be about to write the id.
            ownerless=true
            sleep 1
        elif [ -z "$owner" ] || ! kill -0 "$owner" 2>/dev/null; then
            ownerless=false
            rm -f "$cache/lock"
        else
            ownerless=false
            $waiting || echo "ccp: waiting for another build to finish." >&2
            waiting=true
            sleep 1
        fi
    done
    trap unlock EXIT
    trap 'exit 130' INT
    trap 'exit 143' HUP TERM
    # Stamps take this time, so a file saved during the build counts as changed.
    touch "$cache/started"
}

unlock() {
    rm -f "$cache/lock"
    trap - EXIT INT HUP TERM
}

maven() {
    # A build is over before the optimising compiler pays off.
    (cd "$root" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" ./mvnw "$@" </dev/null)
}

# Shows Maven's progress from module to module, and its errors only if it fails.
maven_briefly() {
    maven "$@" 2>&1 | tee "$cache/build.log" | sed -n 's/^\[INFO\] Building \(org\.ccp[^ ]*\).*/  \1/p' >&2
    grep -q '^\[INFO\] BUILD SUCCESS' "$cache/build.log" && return
    grep -v -e '^\[INFO\]' -e '^\[WARNING\]' "$cache/build.log" | tail -n 40 >&2
    echo "ccp: the build failed. Its whole output is in $cache/build.log." >&2
    exit 2
}

# list_classes ARGUMENT...: runs a command, and adds the classes that it loads to the list.
list_classes() {
    "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$cache/training/classes" -jar "$cache/ccp.jar" "$@" &&
        # Some Javas number the classes, and the numbers of two runs would clash.
        sed 's/ id: [0-9]*$//' "$cache/training/classes" >>"$cache/training/all"
}

# Archives the classes that the common commands load, for a faster start. Java runs as well without it.
archive_classes() {
    rm -rf "$cache/ccp.jsa" "$cache/training"
    mkdir "$cache/training" &&
        list_classes compile "$root/examples/gears.ccp" -o "$cache/training/gears.strips" &&
        list_classes compile "$root/examples/monkey.ccp" --format pddl &&
        list_classes import "$root/examples/pddl/domain.pddl" "$root/examples/pddl/morning.pddl" -o "$cache/training" &&
        list_classes compile "$cache/training/morning.ccp" &&
        list_classes plan "$cache/training/morning.ccp" &&
        awk '!seen[$0]++' "$cache/training/all" >"$cache/ccp.classes" &&
        "$java" -Xshare:dump "-XX:SharedClassListFile=$cache/ccp.classes" "-XX:SharedArchiveFile=$cache/ccp.jsa.new" \
            -cp "$cache/ccp.jar" &&
        mv -f "$cache/ccp.jsa.new" "$cache/ccp.jsa"
}

keep_cli() {
    cp "$root/org.ccp.dsl.ide/target/ccp.jar" "$cache/ccp.jar.new"
    mv -f "$cache/ccp.jar.new" "$cache/ccp.jar"
    archive_classes </dev/null >/dev/null 2>&1 || true
    touch -r "$cache/started" "$cache/cli.stamp"
}

# Installs the update site that was just built into a plain workbench. Arguments are passed to Maven.
# shellcheck disable=SC2120 # Only CI passes any.
assemble_workbench() {
    maven_briefly --file org.ccp.updatesite/workbench/pom.xml clean verify "$@"
    rm -rf "$cache/workbench"
    mv "$root/org.ccp.updatesite/workbench/target/workbench" "$cache/workbench"
    touch -r "$cache/started" "$cache/workbench.stamp"
}

ensure_cli() {
    cli_is_current && return
    lock
    if ! cli_is_current; then
        echo "ccp: building the command line. The first build downloads its libraries and takes a few minutes." >&2
        maven_briefly --projects org.ccp.dsl,org.ccp.dsl.ide --activate-profiles '!archive' clean package
        keep_cli
    fi
    unlock
}

ensure_workbench() {
    workbench_is_current && return
    lock
    if ! workbench_is_current; then
        echo "ccp: building the workbench. The first build downloads Eclipse and takes a few minutes." >&2
        maven_briefly --projects '!org.ccp.dsl.tests' --activate-profiles '!archive' clean package
        keep_cli
        assemble_workbench
    fi
    unlock
}

# Needs the command line's jar.
compile_benchmarks() {
    rm -rf "$cache/benchmarks"
    "${java}c" -Xlint:all,-path,-classfile -Werror -proc:none -encoding UTF-8 -cp "$cache/ccp.jar" -d "$cache/benchmarks" \
        "$root"/benchmarks/src/org/ccp/benchmarks/*.java
}
