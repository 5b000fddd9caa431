#!/usr/bin/env bash
# Times whole processes that open, filter and save an 800×600 TIFF: Despeckle's lsmv beside ImageJ's median.
# Usage: cold_start.sh [ROUNDS], after `mvn package`. Prints the median time of each.
# Needs hyperfine, ImageMagick and Xvfb. An app folder or an installed package is timed too, if there is one.
set -euo pipefail
# ImageJ needs a display even in batch mode. It is started once, outside the timings.
[ -n "${DISPLAY:-}" ] || exec xvfb-run --auto-servernum "$0" "$@"
cd "$(dirname "$0")/../../.."
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

jar=target/despeckle.jar
version=$(unzip -p $jar META-INF/maven/net.imagej/ij/pom.properties | sed -n 's/^version=//p' | tr -d '\r')
imagej=${IMAGEJ_JAR:-$HOME/.m2/repository/net/imagej/ij/$version/ij-$version.jar}

convert sample-images/carotid.png -resize '800x600!' -compress none "$work/in.tif"
echo "open('$work/in.tif'); run('Median...', 'radius=2'); saveAs('Tiff', '$work/imagej.tif');" >"$work/median.ijm"

apply="apply $work/in.tif -f lsmv -o $work/out.tif --force"
commands=(-n ImageJ "java -jar $imagej -batch $work/median.ijm" -n jar "java -jar $jar $apply")
# shellcheck disable=SC2086 # The command is split into its words.
java -XX:ArchiveClassesAtExit="$work/app.jsa" -Xlog:disable -jar $jar $apply
commands+=(-n "jar with an archive" "java -XX:SharedArchiveFile=$work/app.jsa -jar $jar $apply")
for app in target/installer/despeckle/bin/despeckle /usr/bin/despeckle; do
  [ ! -x $app ] || commands+=(-n "$app" "$app $apply")
done
# In turns, since a shared machine changes speed from one second to the next. Round 0 fills the file cache.
rounds=${1:-51}
for round in $(seq 0 "$rounds"); do
  hyperfine --shell=none --runs 1 --style none --export-csv "$work/round.csv" "${commands[@]}"
  [ "$round" = 0 ] || tail -n +2 "$work/round.csv" >>"$work/times.csv"
done
LC_ALL=C sort -t, -k1,1 -k2,2g "$work/times.csv" |
  LC_ALL=C awk -F, -v middle=$(((rounds + 1) / 2)) '++seen[$1] == middle { printf "%.2f s  %s\n", $2, $1 }'
# ImageJ's exit status does not tell whether it did the work.
test -s "$work/imagej.tif"
