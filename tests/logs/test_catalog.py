import codecs
import gzip

import pytest

from sbors import Instance, Segments
from sbors.logs.catalog import read_catalog
from sbors.util.spreadsheet import write_csv

CLEAN = "item,revenue,preference\n007,1234.5,0.05\nNA,0.25,0.125\nCafé,3,1\n"
ITEMS = (["007", "NA", "Café"], [1234.5, 0.25, 3], [0.05, 0.125, 1])
GERMAN = CLEAN.replace(",", ";").replace(".", ",")

FORMS = {
    "clean": CLEAN,
    "utf-8 mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "utf-16 without mark": CLEAN.encode("utf-16-le"),
    "utf-32": CLEAN.encode("utf-32"),
    "decomposed accent": CLEAN.replace("é", "e\u0301"),
    "windows lines": CLEAN.replace("\n", "\r\n"),
    "old mac lines": CLEAN.replace("\n", "\r"),
    "no last newline": CLEAN.strip(),
    "decimal commas": GERMAN,
    "thousands points": GERMAN.replace("1234", "1.234"),
    "thousands spaces": GERMAN.replace("1234,5", "1\u202f234,50 €"),
    "excel's sep line": "sep=;\n" + GERMAN,
    "tabs": CLEAN.replace(",", "\t"),
    "header case and spaces": CLEAN.replace(
        "item,revenue,preference", " Item , REVENUE,Preference\xa0"
    ),
    "spaces around cells": CLEAN.replace(",", " , "),
    "quoted": "".join('"' + line.replace(",", '","') + '"\n' for line in CLEAN.splitlines()),
    "percent": CLEAN.replace("0.05", "5%").replace("0.125", "12.5 %").replace(",1\n", ",100%\n"),
    "usual titles": CLEAN.replace("item,revenue,preference", "SKU,Unit price,CTR"),
    "rows that agree": CLEAN + "NA,0.250,0.125\n",
    "gzip": gzip.compress(CLEAN.encode("utf-16")),
    "units in the header": "item,Revenue ($),preference (%)\n007,1234.5,5\nNA,.25,12.5\nCafé,3,100",
    "money": CLEAN.replace("1234.5", '"$1,234.50"'),
    "exponents": CLEAN.replace("0.05", "5.00E-02"),
    "extra columns": "".join(f"x{k},{line},y\n" for k, line in enumerate(CLEAN.splitlines())),
    "other order": "".join(",".join(line.split(",")[::-1]) + "\n" for line in CLEAN.splitlines()),
    "trailing commas": CLEAN.replace("\n", ",,\n"),
    "empty rows": "\n" + CLEAN.replace("\n", "\n\n,,\n  \n"),
    "title": 'Our items; "spring", 2026\n,,\n' + CLEAN,
    "repeated header": CLEAN.replace("NA", "item,revenue,preference\nNA"),
}


@pytest.fixture
def read(tmp_path):
    def read(content, encoding=None):
        path = tmp_path / "items.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_catalog(path, encoding)[None][:3]

    return read


@pytest.mark.filterwarnings("ignore:.*took 'SKU' as item")
@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_forms(read, content):
    assert read(content) == ITEMS


def test_the_western_code_page_is_read_with_a_note(read):
    with pytest.warns(UserWarning, match="Windows-1252: row 4 reads 'Café"):
        assert read(GERMAN.encode("cp1252")) == ITEMS


@pytest.mark.parametrize(
    "row",
    ["Total,1237.75,", "Total,8,0.5", "GRAND TOTAL,,", "Total: Account, --,7%", "Summe (3),1,1"],
)
def test_a_row_of_totals_is_no_item_wherever_it_stands(read, row):
    for content in CLEAN + row, CLEAN.replace("007", f"{row}\n007"):
        with pytest.warns(UserWarning, match="left out the row .* as totals"):
            assert read(content) == ITEMS


@pytest.mark.parametrize("name", ["Total Recall", "Totality", "Sum 41", "In total"])
def test_a_name_that_only_sounds_like_a_total_stays(read, name):
    assert read(f"{CLEAN}{name},8,0.5")[0][-1] == name


def test_a_bare_number_among_percentages_is_refused_or_read_with_a_note(read):
    rows = "item,revenue,preference\nsale,9.5,11%\nplan,60,{}\ncard,12,4%\n"
    with pytest.raises(ValueError, match=r"row 3: preference 0.8 has no % sign.*0.8% or 80%"):
        read(rows.format(0.8))
    with pytest.warns(UserWarning, match=r"row 3: .* read as 1.5%"):
        assert read(rows.format(0.015))[2] == [0.11, 0.015, 0.04]


def test_any_title_can_be_named(tmp_path):
    path = tmp_path / "shop.csv"
    path.write_text("Handle,Variant SKU,Marge,Taux (%)\nhat,H1,4,5\nhat,H2,4,5\n")
    columns = {"revenue": "marge", "preference": "Taux"}
    with pytest.raises(ValueError, match=r"could each be item; choose with --column item=Handle"):
        Instance.from_csv(path, 0.1, 1, columns=columns)
    one = Instance.from_csv(path, 0.1, 1, columns=columns | {"item": "Variant SKU"})
    assert (one.items, *one.revenue, *one.preference) == (("H1", "H2"), 4, 4, 0.05, 0.05)
    with pytest.raises(ValueError, match=r"has no column 'Nom'. Its columns are 'Handle'"):
        Instance.from_csv(path, 0.1, 1, columns=columns | {"item": "Nom"})


def test_abandonment_and_segments(tmp_path):
    path = tmp_path / "items.csv"
    rows = "a,1,0.1,1%,new\nb,2,0.2,2%,new\nb,2,0.4,4%,old\na,1,0.3,3%,old\n"
    path.write_text("item,revenue,preference,abandonment,segment\n" + rows)
    old = Segments.from_csv(path, c=1).instances["old"]
    assert (old.items, *old.preference, *old.p) == (("a", "b"), 0.3, 0.4, 0.03, 0.04)
    with pytest.raises(ValueError, match=r"Segments\.from_csv"):
        Instance.from_csv(path, c=1)
    path.write_text(path.read_text().replace("a,1,0.3", "z,1,0.3"))
    with pytest.raises(ValueError, match=r"items\.csv: the segment 'new' has the item 'a', but"):
        Segments.from_csv(path, c=1)


def test_a_catalogue_of_an_earlier_release_keeps_its_meaning(tmp_path):
    """Earlier releases ignored extra columns, and used one p for all items."""
    path = tmp_path / "items.csv"
    path.write_text(
        "name,item,price,revenue,preference,abandonment,segment\nA,a,7,1,0.1,high,toys\nB,b,7,2,0.2,low,food"
    )
    with pytest.warns(UserWarning, match="is not used") as notes:
        one = Instance.from_csv(path, 0.1, 1)
    assert (one.items, one.revenue.tolist(), one.p, len(notes)) == (("a", "b"), [1, 2], 0.1, 2)


@pytest.mark.parametrize(("name", "encoding"), [("Новости", "cp1251"), ("Książka", "cp1250")])
def test_other_code_pages_need_their_name(read, name, encoding):
    content = CLEAN.replace("Café", name).encode(encoding)
    with pytest.raises(ValueError, match="row 4: cannot tell the encoding"):
        read(content)
    assert read(content, encoding)[0][2] == name


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("a,1,0.1\nb,1,0.2\na,2,0.3", "row 4: the item 'a' is already in row 2"),
        ("a,1,0.1\n\nb,,0.2", "row 4: revenue is missing"),
        ("a,1", "row 2: preference is missing"),
        (",1,0.1", "row 2: item is missing"),
        ("a,1,5", "row 2: preference 5 is above 1; for a percentage, write 5%"),
        ("a,1,120%", "row 2: preference must be a number from 0 to 1, not 1.2"),
        ("a,-1,0.1", "row 2: revenue must be a number from 0"),
        ("a,1,nan", "row 2: preference 'nan' is not a probability"),
        ("a,5%,0.1", "row 2: revenue '5%' is not an amount"),
        ("a,1,0,5", "row 2: has more cells"),
        ('a,"1,234",1', "row 2: revenue '1,234' may mean 1.234 or 1234"),
        ("a,$1,0.1\nb,€1,0.1", "row 3: revenue is in €"),
        ("", "has no items"),
    ],
)
def test_mistakes_name_the_row_and_the_cause(read, rows, message):
    with pytest.raises(ValueError, match=rf"items\.csv.*{message}"):
        read("item,revenue,preference\n" + rows)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("a,1,0.5", "has no header"),
        ("title\nitem,cost,preference\na,1,1", "row 2: the header has no revenue"),
        ("item,revenue,Revenue,preference\na,1,2,1", "two columns are called revenue"),
        ("item;revenue;preference\na;1.234;5%", "may mean 1.234 or 1234"),
        ('item,revenue,preference,note\na,1,1,"x\nb,1,1,y\n', "row 2: a quotation mark is never"),
        (b"# \xe9\n" + CLEAN.encode(), "row 5: cannot tell the encoding"),
        (b"PK\x03\x04", "workbook"),
        (CLEAN.encode() + b"th\xe9,1,1\n", "row 5: is not UTF-8"),
        (CLEAN.encode("utf-16")[:-1], "not valid utf-16"),
    ],
)
def test_files_that_cannot_be_read(read, content, message):
    with pytest.raises(ValueError, match=message):
        read(content)


def test_a_missing_file(tmp_path):
    with pytest.raises(ValueError, match=r"gone\.csv: No such file"):
        Instance.from_csv(tmp_path / "gone.csv", 0.1, 0.5)


def test_names_survive_a_spreadsheet_and_come_back(tmp_path):
    names = ["=1+1", "'=1+1", "-5", "@x", "'tis", "$x_", 'a,"b"\nc', "1e5"]
    write_csv(tmp_path / "out.csv", ["item", "revenue", "preference"], [(n, 1, 0.1) for n in names])
    assert not any(line[0] in "=+-@" for line in (tmp_path / "out.csv").read_text().splitlines())
    assert Instance.from_csv(tmp_path / "out.csv", 0.1, 0.5).items == tuple(names)
