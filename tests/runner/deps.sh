# SPDX-FileCopyrightText: 2026 The machining authors
# SPDX-License-Identifier: GPL-3.0-or-later

# Installs what the build, the tests and the linters need and this machine lacks.

# Octave and the build; plots without a display; the tests; the linters and the fuzzer.
packages="octave octave-dev build-essential libgsl-dev
  gnuplot-nox fonts-freefont-otf ghostscript
  octave-doctest octave-io octave-parallel texinfo zip unzip locales
  clang clang-format clang-tidy libomp-dev libclang-rt-dev"

if ! command -v dpkg-query > /dev/null || ! command -v apt-get > /dev/null; then
  cat <<'END'
This system has no apt. Install these with its own package manager:
  to build:  Octave 7.3 or later with mkoctfile, make, a C and C++ compiler, GSL with its headers
             (Fedora: octave octave-devel make gcc gcc-c++ gsl-devel; Homebrew: octave gsl)
  to test:   gnuplot, texinfo, zip, unzip, and Octave's doctest, io and parallel packages
  to lint:   clang, clang-format, clang-tidy
END
  command -v mkoctfile > /dev/null
  exit
fi

is_installed() {
  # Any of gnuplot's builds will do.
  [ "$1" = gnuplot-nox ] && command -v gnuplot > /dev/null && return
  [ "$(dpkg-query --show --showformat='${db:Status-Status}' "$1" 2> /dev/null)" = installed ]
}

missing=
for package in $packages; do
  is_installed "$package" || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

as_root=sudo
[ "$(id -u)" = 0 ] && as_root=
echo "Installing:$missing"
$as_root apt-get update -qq || echo "apt-get update failed; trying the package lists as they are"

# Before Debian 12, clang itself held its runtime.
apt-cache show libclang-rt-dev > /dev/null 2>&1 || missing=${missing% libclang-rt-dev}
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
