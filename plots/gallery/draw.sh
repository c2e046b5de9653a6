#!/usr/bin/env bash
# Draws every plate of the gallery again, into this folder or into the one given.
set -euo pipefail
out=$(cd "${1:-$(dirname "$0")}" && pwd)
cd "$(dirname "$0")/../.."

cat >"$out/README.md" <<'TEXT'
# Gallery

`draw.sh` draws every plate again, and writes this page. The smaller plates have an SVG, which replays with `--from`.
TEXT

also=()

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

draw terrain-vista.png terrain --seed 6604 --view vista --page a3 --dpi 130
plate terrain-fjord terrain --seed 6616 --view vista
draw terrain-canyon.png terrain --seed 6613 --view vista
draw terrain-block.png terrain --seed 6 --kind alpine --view block --page a4 --landscape --dpi 130
plate terrain-engraved terrain --seed 12 --kind alpine --view block --style engraved --dpi 150
plate terrain-hachures terrain --seed 12 --kind alpine --view block --style hachures --dpi 150
plate terrain-ridges terrain --seed 91 --kind ranges --style ridges --palette mono --paper dark --dpi 150
plate terrain-contours terrain --seed 78 --kind hills --style contours --palette analogous --paper light --dpi 150
plate mushrooms-specimen mushrooms --seed 1 --species "fly agaric" --composition bowing --page 180x180 --dpi 160
draw mushrooms-log.png mushrooms --seed 9118
draw mushrooms-atlas.png mushrooms --seed 1 --layout plate --page a3 --dpi 110
draw mushrooms-morph.png mushrooms --seed 1 --morph amanita,chanterelle,coprinus,boletus --page 280x280 --dpi 100
plate roots-stump roots --seed 90
plate roots-tubers roots --seed 75
plate roots-turnip roots --seed 89
draw roots-row.png roots --seed 2 --habit row --trunks 4 --page a4 --landscape --dpi 120
plate roots-star roots --seed 5 --habit star
plate roots-classic roots --seed 6 --preset classic
plate vine-trellis vine --seed 25 --page 200x200 --dpi 150
plate vine-urn vine --seed 22 --page 200x200 --dpi 150
draw vine-growth.gif vine --seed 5 --sweep grow=0..1.3 --frames 32 --hold 2 --dpi 120
draw forest-floor.png forest --seed 32 --page 280x250 --dpi 120
plate forest-inks forest --seed 34 --page 200x200 --palette complementary --paper light --dpi 150
