#!/bin/sh
# Removes the native libraries of all platforms but one from the jars in a directory: about 100 MB.
# Usage: keep-platform.sh DIRECTORY MACHINE, where MACHINE is what `uname -m` prints. It needs zip.
set -eu
cd "$1"
case $2 in
  x86_64) ortools=x86-64 ;;
  aarch64) ortools=aarch64 ;;
  *) echo "OR-Tools has no library for Linux on $2." >&2; exit 1 ;;
esac

find . \( -name 'ortools-linux-*' -o -name 'ortools-darwin-*' -o -name 'ortools-win32-*' \) \
  ! -name "ortools-linux-$ortools-*" -delete
zip -q --delete sqlite-jdbc-*.jar 'org/sqlite/native/*' --exclude "org/sqlite/native/Linux/$2/*"
# JNA comes with OR-Tools, which uses it only to name the platform.
zip -q --delete jna-[0-9]*.jar 'com/sun/jna/*/*jnidispatch*' --exclude "com/sun/jna/linux-$ortools/*"
