# shellcheck shell=sh
# Installs what the tests and checks need from the system, or says what is missing.

missing_packages=

# need_command COMMAND DEBIAN-PACKAGE
need_command() {
    command -v "$1" >/dev/null || missing_packages="$missing_packages $2"
}

# need_library FILE DEBIAN-PACKAGE
need_library() {
    PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -qF "$1" || missing_packages="$missing_packages $2"
}

lacks_display() {
    [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}

on_virtual_display() {
    xvfb-run --auto-servernum --server-args='-screen 0 1400x1000x24' "$@"
}

install_missing_packages() {
    [ -n "$missing_packages" ] || return 0
    if [ "$(id -u)" -ne 0 ] || [ ! -f /etc/debian_version ]; then
        echo "Install these system packages first (the names are Debian's):$missing_packages" >&2
        exit 2
    fi
    echo "Installing$missing_packages" >&2
    apt-get update -qq
    # shellcheck disable=SC2086 # One word for each package.
    DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends $missing_packages
    missing_packages=
}
