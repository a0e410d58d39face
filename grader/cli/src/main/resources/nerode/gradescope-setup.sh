#!/usr/bin/env bash
# Gradescope runs this once, to build the image, which is Ubuntu or of the Fedora family.
set -euo pipefail

if java -version 2>&1 | grep -Eq 'version "(1[7-9]|[2-9][0-9])'; then
  exit 0
elif command -v apt-get >/dev/null; then
  apt-get update
  DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-17-jre-headless
else
  # Each release of Fedora carries only the newest few.
  dnf install -y java-17-openjdk-headless || dnf install -y java-21-openjdk-headless ||
    dnf install -y java-latest-openjdk-headless
fi
