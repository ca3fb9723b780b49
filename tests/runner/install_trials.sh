# SPDX-FileCopyrightText: 2026 The machining authors
# SPDX-License-Identifier: GPL-3.0-or-later

# Installs the package in the awkward ways that people do. $1 is the tarball.

tarball=$(pwd)/$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
home="$scratch/Renée Müller"
source="$home/mes modèles"
mkdir -p "$source"
tar -xzf "$tarball" -C "$source" --strip-components=1
cp "$tarball" "$home/machining.tar.gz"

as_user=
if [ "$(id -u)" = 0 ]; then
  as_user="setpriv --reuid=65534 --regid=65534 --clear-groups"
  chown -R 65534:65534 "$scratch"
fi

# in_home CODE [VARIABLE=VALUE ...]
in_home() {
  code=$1
  shift
  (cd "$home" && $as_user env -i HOME="$home" PATH="$PATH" LC_ALL=C.UTF-8 "$@" \
    octave-cli --no-history --quiet --eval "$code" 2>&1)
}

passed=0
failed=0

# expect WHAT PATTERN COMMAND ...
expect() {
  what=$1
  pattern=$2
  shift 2
  output=$("$@" 2>&1)
  if printf '%s' "$output" | tr '\n' ' ' | grep -q -- "$pattern"; then
    passed=$((passed + 1))
    echo "ok      $what"
  else
    failed=$((failed + 1))
    printf 'FAILED  %s\n%s\n' "$what" "$(printf '%s' "$output" | tail -n 20)"
  fi
}

same_tarball_again() {
  touch DESCRIPTION
  make --silent dist > /dev/null && cmp "$tarball" "$home/machining.tar.gz" && echo same
}

build_with() {
  env "$@" make --directory "$source/src" OUT="$scratch/failing"
}

works='pkg load machining; cd (tempdir ()); machining_tour; machining build; citation machining;
  work_material ("Ti64"); machining_assignment; paper_figure;'

expect "make dist gives the same bytes again" same same_tarball_again
expect "no mkoctfile" "mkoctfile was not found.*octave-dev" build_with MKOCTFILE=no-such-program
expect "no compiler" "compiler.*build-essential" build_with CC=no-such-program
mkdir -p "$scratch/hidden/gsl" && echo '#error' > "$scratch/hidden/gsl/gsl_errno.h"
expect "no GSL" "GSL.*libgsl-dev" build_with CFLAGS="-I$scratch/hidden"
expect "LDFLAGS count" "no-such-library" build_with LDFLAGS="-Wl,--no-such-library"

expect "from a folder, as a user with a space and an accent" "33.2 N.*built by gcc.*@" \
  in_home "pkg ('install', 'mes modèles'); assert (lastwarn (), ''); $works"
expect "loading shadows nothing" "^shadows 0" \
  in_home 'names = pkg ("describe", "machining"){1}.provides; names = [cellfun(@(p) p.functions, names, "UniformOutput", false){:}];
    printf ("shadows %d\n", nnz (cellfun (@exist, names)) + (numel (names) < 20))'
expect "over a loaded copy, from the tarball, with clang" "33.2 N.*built by.*Clang" \
  in_home "pkg load machining; machining_tour; pkg install machining.tar.gz; clear all; $works" CC=clang
expect "unloading after a threaded call" "unloaded 0" \
  in_home 'pkg load machining; linear_forces ("K_cut", 900, "width", 1:1e6, "thickness", 1);
    pkg unload machining; clear all; pause (0.2); printf ("unloaded %d\n", exist ("linear_forces"))'
expect "uninstalling leaves nothing" "left 0" \
  in_home 'pkg uninstall machining; [~, found] = system ("find .local .config -path \"*machining*\" 2> /dev/null | wc -l");
    printf ("left %d\n", str2double (found))'

echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
