"""Sphinx's settings for `make doc`."""
import re
from pathlib import Path

project = "chebarb"
header = (Path(__file__).parent / "../include/chebarb/base.h").read_text()
version = release = re.search(r'define CHEBARB_VERSION "(.*)"', header).group(1)

primary_domain = "c"
default_role = "math"
highlight_language = "text"

html_theme = "classic"
html_title = f"chebarb {version}"
html_show_copyright = False
html_show_sourcelink = False
