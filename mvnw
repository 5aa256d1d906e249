#!/bin/sh
# Runs Maven 3.9.7 or later: Tycho needs 3.9, and only from 3.9.7 can we ignore the repositories that libraries name.
# An older Maven fetches it, once, from the repository it is set up for.
set -eu

version=3.9.16
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
fetched=$root/.cache/apache-maven-$version

fetch() {
    echo "Fetching Maven $version, since the installed one is older than 3.9.7." >&2
    mkdir -p "$root/.cache"
    staging=$(mktemp -d "$root/.cache/maven.XXXXXX")
    trap 'rm -rf "$staging"' EXIT
    # The empty .mvn folder keeps the old Maven from reading this project's configuration.
    mkdir "$staging/.mvn"
    (cd "$staging" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2 &&
        tar -xzf "apache-maven-$version-bin.tar.gz")
    [ -d "$fetched" ] || mv "$staging/apache-maven-$version" "$fetched"
    rm -rf "$staging"
}

if [ ! -d "$fetched" ]; then
    if ! command -v mvn >/dev/null; then
        echo "Building CCP needs Maven 3.8 or later, but there is no mvn on the PATH." >&2
        exit 2
    fi
    # Asked from outside the project, whose configuration an old Maven rejects.
    case $(cd / && mvn --batch-mode --version) in
        *"Apache Maven 3."[0-8].* | *"Apache Maven 3.9."[0-6][!0-9]*) fetch ;;
        *) exec mvn "$@" ;;
    esac
fi
exec "$fetched/bin/mvn" "$@"
