# Shared by the scripts beside it: finds the project, and provides a display where there is none.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
software_opengl=(xvfb xauth libgl1-mesa-dri libglx-mesa0 libgl1 libegl1)

for tool in java mvn; do
  command -v "$tool" >/dev/null || {
    echo "Cannot find '$tool'. Install a JDK (17 or later) and Maven, then try again." >&2
    exit 1
  }
done

java_flags=(-Djava.awt.headless=true -Dfile.encoding=UTF-8)
if [ "$(uname)" = Darwin ]; then
  java_flags+=(-XstartOnFirstThread)
fi

has_display() {
  [ "$(uname)" != Linux ] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}

# Installs those of the named Debian packages that are missing, or prints the line that would and fails.
need_packages() {
  local package missing=()
  command -v dpkg-query >/dev/null || return 0
  for package in "$@"; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0

  local as_root=(env)
  if [ "$(id -u)" != 0 ]; then
    as_root=(sudo -n env)
    sudo -n true 2>/dev/null || {
      echo "Some packages are missing. Install them with:" >&2
      echo "  sudo apt-get install ${missing[*]}" >&2
      return 1
    }
  fi
  echo "Installing ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Runs a command on the desktop's display, or else on a virtual one with software OpenGL.
with_display() {
  if has_display; then
    "$@"
    return
  fi
  need_packages "${software_opengl[@]}"
  command -v xvfb-run >/dev/null || {
    echo "There is no display and no xvfb-run. Install Xvfb and Mesa's OpenGL drivers." >&2
    return 1
  }
  # Without -noreset the server restarts between two windows, and refuses the second.
  VIRTUAL_DISPLAY=true XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-${TMPDIR:-/tmp}} \
    xvfb-run -a -s '-screen 0 1920x1200x24 -noreset' "$@"
}

# Packages one module and what it needs, without the tests.
build() {
  echo "Building $1"
  mvn -B -q -f "$root/pom.xml" -pl "$1" -am -Dmaven.test.skip -Dmaven.javadoc.skip package
}
