#!/usr/bin/env bash
# Gradescope runs this for each submission, in the folder that holds source/ and submission/.
set -euo pipefail
export LC_ALL=C.UTF-8

if [ ! -f source/nerode.jar ]; then
  cd "$(dirname "$0")"
  [ -f source/nerode.jar ] || cd ..
fi

# An image that came with an older Java may keep that one on the path.
for java in java /usr/lib/jvm/*/bin/java; do
  if "$java" -version 2>&1 | grep -E 'version "(1[7-9]|[2-9][0-9])' >/dev/null; then break; fi
done

"$java" -Xmx384m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar source/nerode.jar \
  gradescope-run 'source/@ASSIGNMENT@' submission results/results.json
