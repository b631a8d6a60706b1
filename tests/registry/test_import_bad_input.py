"""Extracts that are damaged, that hold bad rows, or that went through a spreadsheet."""

import csv
import io
import re
import zipfile

import pytest

from clearband.errors import BadInput
from registry.extract_writer import COLUMNS
from registry.importer import import_extract
from registry.importer.archive import REQUIRED_FILES
from registry.models import Antenna, DeviceVersion, Import, Licence, LicenceArea, Site
from tests.extracts import canberra, device, device_row, load, row

pytestmark = pytest.mark.django_db
VERSIONED = (DeviceVersion, Site, Antenna, Licence, LicenceArea)


def awkward():
    extract = canberra()
    row(extract, "site", "SITE_ID", 1).update(NAME='Café "Hill", north;\r\nside', POSTCODE="0800")
    device_row(extract, 2001).update(HEIGHT=34.25, TILT=-2.5, STATION_NAME="x" * 15_000)
    extract.add_antenna(3, pattern=[(0, 0), (7.5, 3), (180, 30)])
    device_row(extract, 2002)["ANTENNA_ID"] = 3
    return extract


def saved(folder, *, encoding="utf-8", cell=str, header=str, lines=lambda rows: rows, **dialect):
    extract = awkward()
    for table, columns in COLUMNS.items():
        rows = [
            [cell("" if value is None else str(value)) for value in each] for each in extract.cells(table)
        ]
        text = io.StringIO()
        csv.writer(text, **dialect).writerows(lines([list(map(header, columns)), *rows]))
        (folder / f"{table}.csv").write_bytes(text.getvalue().rstrip("\r\n").encode(encoding))
    return folder


def without_trailing_blanks(cells):
    return cells[: max(place for place, cell in enumerate(cells) if cell) + 1]


def rewrite(path, change):
    path.write_bytes(change(path.read_bytes().decode()).encode())


def rows_stored():
    return [(model.objects.count(), model.objects.current().count()) for model in VERSIONED]


def reports(done):
    return [str(each) for each in done.rejected_rows.all()]


SPREADSHEETS = {
    "byte-order mark": {"encoding": "utf-8-sig"},
    "UTF-16 with tabs": {"encoding": "utf-16", "delimiter": "\t"},
    "Windows-1252": {"encoding": "cp1252"},
    "semicolons and decimal commas": {
        "delimiter": ";",
        "cell": lambda c: re.sub(r"(?<=\d)\.(?=\d+$)", ",", c),
    },
    "day-first dates": {"cell": lambda cell: re.sub(r"^(\d{4})-0?(\d+)-(\d+)$", r"\3/\2/\1", cell)},
    "dates with times": {
        "cell": lambda cell: re.sub(r"^(\d{4})-(\d+)-(\d+)$", r"\3/\2/\1 12:00:00 AM", cell)
    },
    "grouped digits": {"cell": lambda cell: f"{int(cell):,}" if re.fullmatch(r"3\d{9}", cell) else cell},
    "exponents with every digit": {"cell": lambda c: f"{int(c):.9E}" if re.fullmatch(r"3\d{9}", c) else c},
    "points between thousands": {
        "delimiter": ";",
        "cell": lambda cell: {"1000.0": "1.000", "34.25": "34,25", "-2.5": "-2,5"}.get(cell, cell),
    },
    "spaces between thousands": {"cell": lambda cell: "1\u00a0000" if cell == "1000.0" else cell},
    "decomposed accents": {"cell": lambda cell: cell.replace("é", "e\u0301")},
    "lost leading zeros": {"cell": lambda cell: cell.replace("0800", "800")},
    "header case": {"header": lambda name: f" {name.title()} "},
    "padding": {"cell": lambda cell: f" {cell} "},
    "a title row": {"lines": lambda rows: [["sep=,"], ["Register, saved today"], [], *rows]},
    "blank rows": {"lines": lambda rows: [rows[0], [], [""] * len(rows[0]), *rows[1:], ["", ""], [" "]]},
    "short rows": {"lines": lambda rows: map(without_trailing_blanks, rows)},
    "all quoted": {"quoting": csv.QUOTE_ALL},
    "old Mac line ends": {"lineterminator": "\r", "quoting": csv.QUOTE_ALL},
}


@pytest.mark.parametrize("habit", SPREADSHEETS)
def test_files_that_went_through_a_spreadsheet_load_the_same(habit, tmp_path):
    load(awkward())
    before = rows_stored()
    done = import_extract(saved(tmp_path, **SPREADSHEETS[habit]))
    assert (reports(done), done.unchanged, rows_stored()) == ([], 4, before)
    assert device(1001).latest.site.name == 'Café "Hill", north; side'


def test_a_folder_inside_the_zip_is_found(tmp_path):
    with zipfile.ZipFile(tmp_path / "rrl.zip", "w") as archive:
        for path in canberra().write(tmp_path / "files").iterdir():
            archive.write(path, f"spectra_rrl/{path.name.upper()}")
            archive.writestr(f"__MACOSX/spectra_rrl/._{path.name}", "\0")
    assert import_extract(tmp_path / "rrl.zip").added == 4


def assert_refused(path, cause):
    with pytest.raises(BadInput, match=cause):
        import_extract(path)
    assert not Import.objects.exists()
    assert not DeviceVersion.objects.exists()


def test_a_cut_off_or_damaged_zip_is_refused(tmp_path):
    path = canberra().write(tmp_path / "rrl.zip")
    whole = path.read_bytes()
    path.write_bytes(whole[: len(whole) // 2])
    assert_refused(path, "not a zip, or it was cut off")
    path.write_bytes(whole[:400] + bytes(20) + whole[420:])
    assert_refused(path, "device_details.csv is damaged")
    assert_refused(tmp_path / "absent.zip", "no file or folder")


@pytest.mark.parametrize("name", REQUIRED_FILES)
def test_a_missing_file_is_refused(name, tmp_path):
    (canberra().write(tmp_path) / name).unlink()
    assert_refused(tmp_path, f"has no {name}")


def test_the_patterns_are_needed_only_once_they_are_held(tmp_path):
    (awkward().write(tmp_path) / "antenna_pattern.csv").unlink()
    assert import_extract(tmp_path).added == 4
    load(awkward())
    with pytest.raises(BadInput, match=r"has no antenna_pattern\.csv"):
        import_extract(tmp_path)


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        ("device_details", ",FREQUENCY,", ",FREQ,", "device_details.csv has no column named FREQUENCY"),
        ("device_details", "CALL_SIGN", "HEIGHT", "more than one column named HEIGHT"),
        ("site", "LATITUDE", "LAT", "site.csv has no column named LATITUDE"),
        ("device_details", "3450000000", "3.45E+09", r"line 3: FREQUENCY: “3.45E\+09” was rounded"),
        ("device_details", ",2002,", ",1.29E+07,", "line 4: DEVICE_REGISTRATION_IDENTIFIER: .* was rounded"),
        ("auth_spectrum_freq", "3425000000", "3.43E+09", "LW_FREQUENCY_START: .* was rounded"),
        ("licence", "2015-12-14", "12/14/2015", "line 2: DATE_ISSUED: .* puts the month first"),
        ("client", "Example", "x" * 5_000_000, "client.csv has a line of over"),
    ],
    ids=range(8),
)
def test_a_spoiled_file_is_refused_by_name(name, old, new, cause, tmp_path):
    rewrite(canberra().write(tmp_path) / f"{name}.csv", lambda text: text.replace(old, new, 1))
    assert_refused(tmp_path, cause)


def test_a_point_that_turns_out_to_mark_thousands_is_never_read_as_a_decimal(tmp_path):
    marks = {"1000.0": "1.000", "3465000000": "3.465.000.000", "255": "255,0"}
    assert_refused(
        saved(tmp_path, delimiter=";", cell=lambda cell: marks.get(cell, cell)), "“1.000” above is unclear"
    )


def test_a_file_with_no_readable_row_is_refused(tmp_path):
    extract = canberra()
    extract.tables["device_details"] = [
        each | {"AUTHORISATION_DATE": 45988} for each in extract.tables["device_details"] * 2
    ]
    assert_refused(extract.write(tmp_path), "No row of device_details.csv can be read.*45988")
    (tmp_path / "device_details.csv").write_text("")
    assert_refused(tmp_path, "device_details.csv is empty")


def test_a_file_of_sites_that_lost_its_rows_is_refused():
    extract = canberra()
    load(extract)
    extract.tables["site"].clear()
    with pytest.raises(BadInput, match="would remove 3 of the 3 sites"):
        load(extract)


def test_a_zip_that_unpacks_past_the_limit_is_refused(tmp_path, settings):
    settings.REGISTER_UNPACKED_LIMIT_BYTES = 100_000
    with zipfile.ZipFile(canberra().write(tmp_path / "rrl.zip"), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding.txt", bytes(100_000))
    assert_refused(tmp_path / "rrl.zip", "past the limit of 100,000")


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("3450000000", "high", "FREQUENCY: “high” is not a frequency"),
        ("3450000000", "", "FREQUENCY: it is blank"),
        ("3450000000", "9" * 30, "FREQUENCY: "),
        ("2018-05-01", "2018-02-30", "AUTHORISATION_DATE: “2018-02-30” is not a date"),
        (",T,", ",X,", "DEVICE_TYPE: “X” is not T or R"),
        (",270,", ",NaN,", "AZIMUTH: “NaN” is not a number"),
        (",270,", ",721,", "AZIMUTH: 721 is not a bearing"),
        ("1000.0,W", "1000.0,V", "EIRP: “1000 V” is not a power"),
        (",2001,", ",,", "the row has neither"),
        (",200,", ",200,,", "the row has 55 cells, and the header has 54"),
        (",200,", ",", "the row has 53 cells"),
        (",270,", ',"270,', "a quote is never closed"),
    ],
)
def test_a_bad_row_is_reported_and_is_not_a_removal(old, new, reason, tmp_path):
    extract = canberra()
    load(extract)
    before = rows_stored()
    path = extract.write(tmp_path) / "device_details.csv"
    lines = path.read_text().splitlines()
    lines[2] = lines[2].replace(old, new, 1)
    path.write_text("\n".join(lines))
    done = import_extract(tmp_path)
    assert done.device_counts == {"added": 0, "changed": 0, "removed": 0, "unchanged": 3, "rejected": 1}
    assert reports(done)[0].startswith(f"device_details.csv, line 3: {reason}")
    assert rows_stored() == before


@pytest.mark.parametrize("cells", [2, 3])
def test_a_row_cut_off_before_the_end_of_its_id_is_not_a_removal(cells, tmp_path):
    extract = canberra()
    load(extract)
    path = extract.write(tmp_path) / "device_details.csv"
    lines = path.read_text().splitlines()
    lines[2] = ",".join(lines[2].split(",")[:cells]).replace(",2001", ",20")
    path.write_text("\n".join(lines))
    counts = import_extract(tmp_path).device_counts
    assert (counts["removed"], counts["rejected"]) == (0, 1)


def test_lines_are_counted_through_quoted_line_breaks():
    extract = canberra()
    device_row(extract, 1001)["STATION_NAME"] = "one\ntwo\nthree"
    device_row(extract, 2001)["HEIGHT"] = "?"
    assert reports(load(extract))[0].startswith("device_details.csv, line 5:")


@pytest.mark.parametrize(
    ("table", "column", "key", "change"),
    [
        ("site", "SITE_ID", 2, {"LATITUDE": 149.13, "LONGITUDE": -35.3}),
        ("antenna", "ANTENNA_ID", 2, {"GAIN": "high"}),
        ("antenna_pattern", "ANGLE", 180, {"ATTENUATION": None}),
        ("licence", "LICENCE_NO", 200, {"DATE_ISSUED": "soon"}),
        ("client", "CLIENT_NO", 2, {"CLIENT_TYPE_ID": "5" * 50}),
        ("auth_spectrum_area", "LICENCE_NO", 200, {"AREA_DESCRIPTION": "MW4, ZZ9"}),
        ("auth_spectrum_freq", "LICENCE_NO", 200, {"LW_FREQUENCY_END": 1}),
    ],
)
def test_a_bad_row_in_another_file_leaves_what_it_described_as_it_was(table, column, key, change):
    extract = awkward()
    load(extract)
    before = rows_stored()
    row(extract, table, column, key).update(change)
    done = load(extract)
    assert [each.file for each in done.rejected_rows.all()] == [f"{table}.csv"]
    assert (done.unchanged, done.rejected, rows_stored()) == (4, 0, before)


def test_a_bad_frequency_row_never_gives_a_licence_false_edges():
    extract = canberra()
    extract.add_area(200, "MW6", [(3442.5, 3460), (3475, 3460)])
    load(extract)
    assert LicenceArea.objects.get(cells="MW6").ranges_hz == []


def test_two_rows_that_disagree_about_a_device_give_one_answer_in_either_order():
    extract = canberra()
    devices = extract.tables["device_details"]
    devices.append(device_row(extract, 2001) | {"HEIGHT": 50})
    first = load(extract)
    assert (first.added, first.rejected) == (4, 1)
    assert "has the same id, 2001, with other details" in reports(first)[0]
    devices.reverse()
    assert load(extract).unchanged == 4


def test_nul_characters_are_dropped():
    extract = canberra()
    row(extract, "site", "SITE_ID", 1)["NAME"] = "Example\0 Hill"
    device_row(extract, 2001)["HEIGHT"] = "3\0x"
    assert load(extract).rejected == 1
    assert device(1001).latest.site.name == "Example Hill"
