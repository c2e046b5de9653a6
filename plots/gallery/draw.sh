#!/usr/bin/env bash
# Draws every plate of the gallery again, into this folder or into the one given.
set -euo pipefail
out=$(cd "${1:-$(dirname "$0")}" && pwd)
cd "$(dirname "$0")/../.."

cat >"$out/README.md" <<'TEXT'
# Gallery

`draw.sh` draws every plate again, and writes this page. Each SVG also replays with `--from`.
TEXT

# draw PICTURE SKETCH FLAGS...: draws a picture, and lists it with its command.
draw() {
    cargo run --quiet --bin "$2" -- "${@:3}" -o "$out/$1" "${also[@]}"
    printf '\n<img src="%s" width="400" alt="%s">\n\n    cargo run --bin %s --%s -o %s\n' \
        "$1" "${1%.*}" "$2" "$(printf ' %q' "${@:3}" | sed 's/\\,/,/g')" "$1" >>"$out/README.md"
}

# plate NAME SKETCH FLAGS...: the same, with its SVG.
plate() {
    also=(-o "$out/$1.svg")
    draw "$1.png" "${@:2}"
    also=()
}

plate roots-stump roots --seed 90
plate roots-tubers roots --seed 75
plate roots-turnip roots --seed 89
plate roots-row roots --seed 2 --habit row --page a4 --landscape --dpi 150
plate roots-star roots --seed 5 --habit star
plate roots-classic roots --seed 6 --preset classic
plate mushrooms-specimen mushrooms --seed 2 --species "fly agaric" --page 180x180 --dpi 160
plate mushrooms-atlas mushrooms --seed 1 --layout plate --page a3 --landscape --dpi 110
plate mushrooms-morph mushrooms --seed 1 --morph amanita,chanterelle,coprinus,boletus --page 280x280 --dpi 120
plate vine-trellis vine --seed 25 --page 200x200 --dpi 150
plate vine-urn vine --seed 22 --page 200x200 --dpi 150
draw vine-growth.gif vine --seed 5 --sweep grow=0..1.3 --frames 32 --hold 2 --dpi 120
plate forest-floor forest --seed 32 --page 280x250 --dpi 140
plate forest-inks forest --seed 34 --page 200x200 --palette complementary --paper light --dpi 150
plate terrain-engraved terrain --seed 5 --style engraved --page 200x200 --dpi 150
plate terrain-hachures terrain --seed 72 --style hachures
plate terrain-ridges terrain --seed 91 --style ridges --palette mono --paper dark
plate terrain-contours terrain --seed 78 --style contours --palette analogous --paper light
