# Shared by the scripts that use Fuzzyplex from outside, as a stranger would. It installs the
# libraries in the local Maven repository, unless FUZZYPLEX_INSTALLED says that this has been done.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

logged() { "$@" >"$work/log" 2>&1 || { cat "$work/log"; exit 1; }; }
maven() { logged mvn --batch-mode --no-transfer-progress "$@"; }
fuzzyplex() { "$root/fuzzyplex" "$@"; }
fail() { echo "${0##*/}: $*" >&2; exit 1; }

# Enters a new folder, and writes there each block of a page that follows a line "`PATH`:".
files_of() {
  local page=$root/docs/extending/$1.md
  mkdir "$work/$1" && cd "$work/$1"
  sed -n 's/^`\([^` ]*\)`:$/\1/p' "$page" | while read -r path; do
    mkdir -p "$(dirname "$path")"
    awk -v title="\`$path\`:" '$0 == title { on = 1 } on && /^```/ { if (++fences == 2) exit; next }
      fences == 1' "$page" >"$path"
  done
}

cd "$root"
if [ -z "${FUZZYPLEX_INSTALLED:-}" ]; then
  maven install -DskipTests -Dspotless.check.skip -Dcheckstyle.skip -pl '!cli,!benchmarks'
fi
