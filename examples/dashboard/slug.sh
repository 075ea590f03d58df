#!/usr/bin/env bash
# slug.sh TITLE: prints the title as a part of a URL.
printf '%s\n' "$1" | tr '[:upper:]' '[:lower:]' | sed -E 's/[^a-z0-9]+/-/g; s/^-|-$//g'
