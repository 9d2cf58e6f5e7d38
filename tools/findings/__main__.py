import sys

from sbors.util.errors import InputError
from tools.findings import pages, pictures
from tools.findings.frozen import ROOT, read_studies

try:
    studies = read_studies(ROOT / "expected")
    for path, text in pages.render_all(studies).items():
        path.write_text(text)
    pictures.draw_all(studies)
except InputError as error:
    sys.exit(str(error))
