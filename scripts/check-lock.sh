#!/bin/sh
# Tries the build lock in a scratch folder: it must work without symbolic links, keep a second build waiting, and
# outlive no owner.
set -eu

scripts=$(CDPATH='' cd -P -- "$(dirname -- "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -R "$scripts" "$scratch/scripts"
mkdir "$scratch/bin" "$scratch/.cache"
printf '#!/bin/sh\nexit 1\n' >"$scratch/bin/ln"
chmod +x "$scratch/bin/ln"

fail() {
    echo "$1" >&2
    exit 1
}

# takes_lock SECONDS: whether a build gets the lock within that time, where "ln" always fails.
takes_lock() {
    # shellcheck disable=SC2016 # The inner shell expands it.
    PATH=$scratch/bin:$PATH root=$scratch timeout "$1" sh -c '. "$root/scripts/build.sh" && lock' 2>/dev/null
}

takes_lock 30 || fail "The lock cannot be taken without symbolic links."
[ ! -e "$scratch/.cache/lock" ] || fail "The lock is not given back."

echo "$$" >"$scratch/.cache/lock"
if takes_lock 3; then fail "The lock is taken while its owner runs."; fi

sh -c 'echo "$$"' >"$scratch/.cache/lock"
takes_lock 30 || fail "The lock of a build that has ended is not taken over."

: >"$scratch/.cache/lock"
takes_lock 30 || fail "A lock without an owner is not taken over."
echo "The build lock works without symbolic links."
