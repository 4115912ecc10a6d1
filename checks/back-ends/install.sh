#!/usr/bin/env bash
# Installs the servers' libraries from Debian, unless they are there.
set -euo pipefail

packages=(ruby-actionpack ruby-activemodel python3-django-filters php-cli)

if ! command -v dpkg-query >/dev/null; then
  echo "These checks need Debian or a system like it, for: ${packages[*]}" >&2
  exit 1
fi

if [ "$(dpkg-query -W -f '${db:Status-Status}\n' "${packages[@]}" 2>/dev/null | grep -cx installed)" != "${#packages[@]}" ]; then
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
fi
