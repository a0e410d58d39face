#!/usr/bin/env bash
# Gradescope runs this for each submission, in the folder that holds source/ and submission/.
set -euo pipefail
export LC_ALL=C.UTF-8

if [ ! -f source/nerode.jar ]; then
  cd "$(dirname "$0")"
  [ -f source/nerode.jar ] || cd ..
fi

java -Xmx384m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar source/nerode.jar \
  gradescope-run 'source/@ASSIGNMENT@' submission results/results.json
