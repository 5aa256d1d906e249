#!/bin/sh
# Unpacks the command line's archives outside the checkout, and uses them as someone who downloaded them would.
set -eu

root=$(dirname -- "$(readlink -f -- "$0")")/..
built=$root/org.ccp.dsl.ide/target
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM

fail() {
    echo "$1" >&2
    exit 1
}

# refuses TEXT COMMAND...: the command has to end with status 2 and say TEXT.
refuses() {
    text=$1
    shift
    status=0
    "$@" >said 2>&1 || status=$?
    if [ "$status" -ne 2 ] || ! grep -qF "$text" said; then
        fail "Expected status 2 and '$text' from '$*', but got $status and: $(cat said)"
    fi
}

check_launcher() {
    "$root/ccp" compile "$root/examples/monkey.ccp" >expected.strips
    cp "$home/examples/monkey.ccp" "my monkey.ccp"
    mkdir bin
    ln -s "../${home#"$scratch"/}/ccp" bin/relative
    ln -s "$scratch/bin/relative" bin/ccp
    for launcher in "$home/ccp" bin/ccp; do
        "$launcher" compile "my monkey.ccp" >actual.strips
        diff expected.strips actual.strips || fail "$launcher does not print the operators that ./ccp does."
    done

    cp "my monkey.ccp" fähre.ccp
    for setting in LANG=C LANG=xx_XX.UTF-8 LC_TIME=xx_XX.UTF-8; do
        env -u LC_ALL -u LC_CTYPE LANG=C.UTF-8 "$setting" bin/ccp check fähre.ccp ||
            fail "With $setting, the launcher cannot open a file whose name is not ASCII."
    done

    JAVA_OPTS='-XshowSettings:properties -Dccp.probe=passed' bin/ccp --version 2>&1 | grep -F 'ccp.probe = passed' >said ||
        fail "The launcher does not pass JAVA_OPTS on."
    refuses "update site" bin/ccp ide "my monkey.ccp"

    refuses "was not found" env JAVA_HOME="$scratch/old java" bin/ccp --version
    mkdir -p "old java/bin"
    printf '#!/bin/sh\necho '\''openjdk version "1.8.0_402"'\'' >&2\n' >"old java/bin/java"
    chmod +x "old java/bin/java"
    refuses "is Java 1.8.0_402" env JAVA_HOME="$scratch/old java" bin/ccp --version
    echo 'JAVA_VERSION="16.0.2"' >"old java/release"
    refuses "is Java 16.0.2" env JAVA_HOME="$scratch/old java" bin/ccp --version
}

classes_of() {
    unzip -Z1 "$1" | sed -n '/\.class$/p'
}

# Prints "artifact version" for each library whose classes are in the jar, and fails if some class comes from none.
bundled_libraries() {
    classes_of "$home/lib/ccp.jar" | grep -v '^org/ccp/' | sort >bundled.classes
    : >known.classes
    { cat "$built/libraries.classpath" && echo; } | tr : '\n' | while IFS= read -r jar; do
        if classes_of "$jar" | grep -Fxf bundled.classes >>known.classes; then
            # A Maven repository keeps it in ARTIFACT/VERSION.
            dirname -- "$jar" | awk -F / '{ print $(NF - 1), $NF }'
        fi
    done
    strays=$(sort -u known.classes | comm -23 bundled.classes -)
    [ -z "$strays" ] || fail "These classes of the jar are from no known library: $strays"
}

check_licences() {
    bundled_libraries >bundled
    # The table's columns are the name, the artifact, the version and the licence.
    awk -F ' *[|] *' '$3 ~ /^`.*:.*`$/ { gsub(/.*:|`/, "", $3); print $3, $4, $5 }' \
        "$home/third-party/README.md" >rows
    cut -d ' ' -f 1,2 rows | sort >listed
    sort bundled | diff listed - >&2 ||
        fail "org.ccp.dsl.ide/archive/libraries.md (<) does not list the libraries that are in the jar (>)."

    while read -r artifact _ licences; do
        [ -n "$licences" ] || fail "$artifact is listed without a licence."
        [ "$licences" != "Public domain" ] || continue
        for licence in $(echo "$licences" | tr -d ,); do
            [ -s "$home/third-party/$licence.txt" ] || fail "The archive lacks the text of $licence, for $artifact."
        done
    done <rows
}

cd "$scratch"
mkdir "from tar" "from zip"
tar -xzf "$built"/ccp-*.tar.gz -C "from tar"
unzip -q "$built"/ccp-*.zip -d "from zip"
diff -r "from tar" "from zip" || fail "The zip and the tar.gz differ."
[ -x "$(echo "from tar"/ccp-*)/ccp" ] || fail "The launcher in the tar.gz is not executable."
home=$(echo "$scratch/from zip"/ccp-*)
diff -r "$root/docs" "$home/docs" || fail "The archive does not hold the manual."

check_launcher
check_licences
echo "The command line's archives work outside the checkout, and list the libraries that they hold."
