#!/bin/sh
# need.sh "PROGRAM..." PACKAGE...
# Unless one of the programs is there, installs the packages on Debian, and names them elsewhere.
programs=$1
shift
for program in $programs; do
  command -v "$program" >/dev/null && exit 0
done
if command -v apt-get >/dev/null; then
  as_root=""
  [ "$(id -u)" = 0 ] || as_root=sudo
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" && exit 0
fi
echo "A system package is missing. Install what Debian calls: $*" >&2
exit 1
