#!/bin/sh
# Renders the icons from their drawings. Run it after changing one; it needs rsvg-convert and ImageMagick.
set -eu

cd -- "$(dirname -- "$0")/../org.ccp.dsl.ui/icons"

render() {
    rsvg-convert --width "$2" --height "$2" "$1" | convert - -strip -quality 95 "PNG32:$3"
}

for drawing in svg/*.svg; do
    name=$(basename "$drawing" .svg)
    size=$(sed -n 's/.*viewBox="0 0 \([0-9]*\) .*/\1/p' "$drawing")
    render "$drawing" "$size" "$name.png"
    render "$drawing" $((2 * size)) "$name@2x.png"
done
