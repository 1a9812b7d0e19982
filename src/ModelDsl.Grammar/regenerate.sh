#!/usr/bin/env bash
# Rewrites Generated/ from the .g4 grammars. With --check, fails if Generated/ differs instead. Needs Node.js.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

npm install --silent --no-audit --no-fund --prefix "$work" antlr-ng@1.0.10
mkdir "$work/project" "$work/out"
cp "$here"/*.g4 "$here"/*.csproj "$here"/../../Directory.*.props "$work/project"
dotnet build "$work/project" --verbosity quiet --disable-build-servers -p:TreatWarningsAsErrors=false -p:WarningLevel=0 \
    -p:AntlrNgRunner="$work/node_modules/antlr-ng/dist/cli/runner.js" >"$work/log" || { cat "$work/log"; exit 1; }

# Drops the build's path from the header, and keeps the parsers out of the public surface.
find "$work/project/obj" \( -name '*Lexer.cs' -o -name '*Parser.cs' \) | while read -r file; do
    sed -E -e 's/\r$//' -e 's|^// Generated from .*/([A-Za-z]+\.g4)|// Generated from \1|' -e '/CLSCompliant/d' \
        -e 's/^public partial class/internal partial class/' "$file" >"$work/out/$(basename "$file")"
done

if [ "${1:-}" = --check ]; then
    diff -r "$work/out" "$here/Generated" || { echo "Generated/ is out of date: run $0"; exit 1; }
else
    cp "$work"/out/*.cs "$here/Generated"
fi
