#!/usr/bin/env bash
# pushes.sh together|in-turn: pushes 50 values onto one stack.
set -euo pipefail
rm -f stack.json
for value in {1..50}; do
  make -f include.mk io.stack.push/stack.json <<<"$value" &
  [[ $1 == together ]] || wait
done
wait
[[ $(wc -l <stack.json) -eq 52 ]]
