"""Writes the JPEG files in this folder, with Pillow: a card of six colours, stored in several ways."""

from pathlib import Path

from PIL import Image

COLOURS = [(0, 0, 0), (255, 0, 0), (0, 255, 0), (0, 0, 255), (200, 200, 200), (255, 255, 255)]
WAYS = {
    "grey": ("L", {}),
    "colour": ("RGB", {"subsampling": "4:2:0"}),
    "colour-422": ("RGB", {"subsampling": "4:2:2"}),
    "rgb": ("RGB", {"keep_rgb": True, "subsampling": "4:4:4"}),
    "cmyk": ("CMYK", {}),
    "progressive": ("RGB", {"progressive": True}),
    "restarts": ("RGB", {"restart_marker_blocks": 1}),
}

patches = Image.new("RGB", (3, 2))
patches.putdata(COLOURS)
# No patch is a whole number of blocks.
card = patches.resize((45, 30), Image.NEAREST)
for name, (mode, options) in WAYS.items():
    card.convert(mode).save(Path(__file__).with_name(f"{name}.jpg"), quality=80, optimize=True, **options)
