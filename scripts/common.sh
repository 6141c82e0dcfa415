# Shared by the scripts beside it: finds the project, and provides a display where there is none.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
software_opengl=(xvfb xauth libgl1-mesa-dri libglx-mesa0 libgl1 libegl1)
angle=$root/target/angle/usr/lib/chromium
# For a build whose sources another has checked.
unchecked=(-Dspotless.check.skip -Dcheckstyle.skip -Danimal.sniffer.skip)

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

# Runs tests. Software drivers spend much of the time compiling shaders, on one core. So there, two JVMs run at once,
# and Mesa does not optimise. On a desktop their windows would overlap.
maven_tests() {
  if has_display; then
    mvn -B -f "$root/pom.xml" "$@"
  else
    GALLIVM_PERF=nopt with_display mvn -B -f "$root/pom.xml" -Dtest.forks=2 "$@"
  fi
}

# Debian ships ANGLE inside Chromium, but some builds hold only small stubs.
has_angle() {
  [ "$(stat -c %s "$angle/libGLESv2.so" 2>/dev/null || echo 0)" -gt 1000000 ]
}

warn_if_angle_is_missing() {
  has_angle || cat >&2 <<'END'
********************************************************************************
WARNING: ANGLE WAS NOT TESTED. It could not be had from Debian's chromium-common.
All else has passed.
********************************************************************************
END
}

# Says how long the script has taken, against its budget in minutes on two cores.
report_time() {
  echo "That took $((SECONDS / 60)) min $((SECONDS % 60)) s. The budget on two cores is $1 min."
  [ "$SECONDS" -le $(($1 * 60)) ] ||
    echo "WARNING: OVER BUDGET. Unless downloads took the time, see \"Tests\" in docs/how-it-works.md." >&2
}

# Packages one module and what it needs, without the tests.
build() {
  echo "Building $1"
  mvn -B -q -f "$root/pom.xml" -pl "$1" -am -Dmaven.test.skip -Dmaven.javadoc.skip package
}
