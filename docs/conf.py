"""`make docs` builds these pages into a site that needs no network."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).with_name("_site")))

project, copyright = "sbors", "the sbors authors"
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "generated"]
exclude_patterns = ["_site"]

myst_heading_anchors = 3  # A link to a heading that is not there fails the build.
myst_fence_as_directive = ["math"]
default_role = "code"
autodoc_member_order, autodoc_typehints = "bysource", "none"
autodoc_preserve_defaults = napoleon_use_ivar = True
suppress_warnings = ["misc.highlighting_failure"]

html_theme, html_title = "furo", "sbors"
html_math_renderer = "mathml"
html_static_path, html_css_files = ["_site/static"], ["site.css"]
html_show_sourcelink = html_show_copyright = False
