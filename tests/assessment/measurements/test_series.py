import io
import zipfile
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import openpyxl
import pytest

from assessment.measurements import tables, workbooks
from assessment.measurements.series import read_series
from clearband.errors import BadInput

SYDNEY = ZoneInfo("Australia/Sydney")
ANSWERS = {"time_zone": "Australia/Sydney", "measured_bandwidth_mhz": 5}
# From before midnight to the afternoon, so that every way of writing an hour is tried.
TIMES = [datetime(2019, 3, 1, 23, tzinfo=SYDNEY) + timedelta(seconds=1800 * n + n % 2) for n in range(32)]
LEVELS = [-80.25 - n % 7 for n in range(32)]


def rows(write, header="Time,Wanted (dBm)"):
    return (
        "\n".join([header, *(write(when, level) for when, level in zip(TIMES, LEVELS, strict=True))]) + "\n"
    )


def serial(when):
    return (when.replace(tzinfo=None) - datetime.fromisoformat("1899-12-30")) / timedelta(days=1)


def comma(number):
    return str(number).replace(".", ",")


def workbook(**sheets):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for name, cells in sheets.items():
        sheet = book.create_sheet(name)
        for row in cells:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def read(content, **options):
    return read_series(
        content.encode() if isinstance(content, str) else content, "log.csv", **ANSWERS | options
    )


def assert_clean(series):
    assert series.times_ms.tolist() == [when.timestamp() * 1000 for when in TIMES]
    assert series.columns["wanted"].levels_dbm.tolist() == LEVELS


CLEAN = rows(lambda t, v: f"{t:%F %T},{v}")
HEADER, *LINES = CLEAN.splitlines()
AS_SAVED = {
    "clean": CLEAN,
    "settings": f"Logger,Model 7\nDate,01/03/2019,23:00:00\nRef level,0,dBm\n\n{CLEAN}END\n",
    "commented": f"# Logger 7\n# {CLEAN}# stopped at 14:30\n",
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "decimal commas": rows(lambda t, v: f"{t:%d.%m.%Y %T};{comma(v)}", "Time;Wanted [dBm]"),
    "quoted decimal commas": rows(lambda t, v: f'"{t:%F %T}", "{comma(v)}",'),
    "utf-16 tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "old line ends": CLEAN.replace("\n", "\r"),
    "dBW": rows(lambda t, v: f"{t:%F %T},{v - 30}", "time,wanted_dbw"),
    "units in cells": rows(lambda t, v: f"{t:%F %T},−{30 - v} dBW", "Time,Wanted"),
    "units row": rows(lambda t, v: f"{t:%F %T},{v}", "Time,Wanted\nlocal,dBm"),
    "unit as a setting": rows(lambda t, v: f"{t:%F %T},{v}", "Unit: dBm\nTime,Wanted"),
    "date and time apart": rows(lambda t, v: f"{t:%d/%m/%Y},{t:%T},{v}", "Date,Time,Wanted (dBm)"),
    "time before date": rows(lambda t, v: f"A,{v},{t:%T},{t:%d-%b-%y}", "Site,Wanted (dBm),Time,Date"),
    "am and pm": rows(lambda t, v: f"{t.day}/{t.month}/{t.year} {t:%I:%M:%S %p},{v}"),
    "month names": rows(lambda t, v: f'"{t:%a, %b %d, %Y %T}",{v}'),
    "serial dates": rows(lambda t, v: f"{serial(t):.5f},{v}"),
    "serial date and fraction": rows(
        lambda t, v: f"{serial(t) // 1:.0f},{serial(t) % 1:.8f},{v}", "Date,Time,Wanted (dBm)"
    ),
    "offsets": rows(lambda t, v: f"{t.isoformat(timespec='milliseconds')},{v}"),
    "UTC": rows(lambda t, v: f"{t.astimezone(UTC):%FT%TZ},{v}"),
    "abbreviations": rows(lambda t, v: f"{t:%F %T %Z},{v}"),
    "Unix time": rows(lambda t, v: f"{t.timestamp():.0f},{v}"),
    "unsorted and repeated": "\n".join([HEADER, *LINES[::-1], HEADER, *LINES[:5], " ", ",,"]),
}


@pytest.mark.parametrize("saved", AS_SAVED)
def test_a_file_as_people_save_it_reads_like_a_clean_one(saved):
    assert_clean(read(AS_SAVED[saved]))


def test_excel_dates_read_like_text():
    together = [[when.replace(tzinfo=None), level] for when, level in zip(TIMES, LEVELS, strict=True)]
    apart = [[when.date(), when.time(), level] for when, level in together]
    book = workbook(
        One=[["Log"], [], ["Time", "Wanted (dBm)"], *together], Two=[["Date", "Time", "Wanted dBm"], *apart]
    )
    assert_clean(read(book, sheet="one"))
    assert_clean(read(book, sheet="Two"))
    with pytest.raises(BadInput, match="“One”, “Two”") as question:
        read(book)
    assert question.value.field == "sheet"


def test_a_fault_in_a_workbook_names_its_row():
    book = workbook(
        Log=[[], [], [None, "Time", "Wanted (dBm)"], [None, "1/3/2019 10:00", -80], [None, "soon", -80]]
    )
    with pytest.raises(BadInput, match="row 5: “soon”"):
        read(book)


def test_the_file_may_answer_every_question():
    text = rows(
        lambda t, v: f"{t.astimezone(UTC):%F %T},{v},{v - 30}",
        "Time (UTC),Wanted (dBm/5MHz),Unwanted (dBm/MHz)",
    )
    series = read_series(text.encode(), "log.csv")
    assert_clean(series)
    assert [column.bandwidth_mhz for column in series.columns.values()] == [5, 1]


@pytest.mark.parametrize(
    ("text", "field", "answer"),
    [
        (CLEAN.replace(" (dBm)", ""), "unit", "dBm"),
        (CLEAN.replace("dBm", "dB"), "unit", "dBm"),
        (CLEAN, "time_zone", "+11:00"),
        (f"RBW,30 kHz\n{CLEAN}", "measured_bandwidth_mhz", 5),
        (CLEAN.replace("Wanted", "RSSI"), "wanted_column", "rssi"),
        (rows(lambda t, v: f"{t:%F %T},-70,{v}", "Time,Wanted max dBm,Wanted min dBm"), "wanted_column", "C"),
        (rows(lambda t, v: f"{t:%F %T},{t:%F} 09:00,{v}", "Start,Saved,Wanted dBm"), "time_column", "1"),
    ],
)
def test_what_the_file_does_not_say_is_asked(text, field, answer):
    with pytest.raises(BadInput) as question:
        read(text, **{field: None})
    assert question.value.field == field
    assert_clean(read(text, **{field: answer}))


def test_dates_are_day_first_unless_stated():
    american = rows(lambda t, v: f"{t:%m/%d/%Y %T},{v}")
    assert read(american).dates_read_either_way
    assert_clean(read(american, date_order="month-first"))
    with pytest.raises(BadInput, match=r"line 4: .*day first") as question:
        read(american.replace("03/02/", "03/13/"))
    assert question.value.field == "date_order"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        (HEADER, "no rows of readings"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not CSV"),
        (b"PK\x03\x04 cut short", "not a workbook"),
        (CLEAN.replace("-81.25", "about -81"), "line 3: “about -81” is not a number"),
        (CLEAN.replace("2019-03-01 23:00:00", "soon"), "line 2: “soon” is not a date"),
        (CLEAN.replace("2019-03-02", "2019-02-30"), "line 4: .* is not a date"),
        (CLEAN.replace("2019", "1970"), "line 2: .* clock set"),
        (CLEAN.replace("-81.25", "81.25"), "line 3: .* minus sign"),
        (CLEAN.replace("-81.25", "-999"), "line 3: .* not a received level"),
        (CLEAN.replace("-81.25", "-81,25"), "line 3: .* decimal commas"),
        (CLEAN.replace("-81.25", '"-81.25', 1), "line 3: A quotation mark"),
        (CLEAN.replace("-81.25", "-81.25 dBuV"), "line 3: The unit “dBuV”"),
        (CLEAN.replace("dBm", "dBµV"), "Give levels in dBm or dBW"),
        (CLEAN.replace("dBm", "mW"), "Give levels in dBm or dBW"),
        (CLEAN + LINES[0] + "1\n", "line 34: .* same time as line 2"),
        (CLEAN + "," * 30_000, "line 34: .* longer than"),
        (rows(lambda t, v: f"{t:%T},{v}"), "line 2: The time has no date"),
        (CLEAN.replace("Time", "Time (UTC)"), "time zone as UTC, not Australia/Sydney"),
        (f"Bandwidth,10 MHz\n{CLEAN}", "bandwidth as 10 MHz, not 5 MHz"),
        (CLEAN.replace("2019-03-01 23:00", "2019-10-06 02:30"), "line 2: .* skipped this time"),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_a_fault_names_its_line_and_cause(text, message):
    with pytest.raises(BadInput, match=message):
        read(text)


def test_a_blank_level_is_no_reading():
    levels = read(CLEAN.replace("-81.25", "n/a").replace("-82.25", "")).columns["wanted"].levels_dbm
    assert np.flatnonzero(np.isnan(levels))[:2].tolist() == [1, 2]


def night_the_clocks_went_back(first_minute=0, last_minute=240):
    start = datetime(2019, 4, 6, 14, tzinfo=UTC)  # 1 am in Sydney
    minutes = range(first_minute, last_minute)
    return [f"{(start + timedelta(minutes=n)).astimezone(SYDNEY):%F %T},{-60 - n / 10}" for n in minutes]


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("minutes", [(0, 240), (0, 90), (150, 240), (70, 130)])
def test_the_hour_that_daylight_saving_repeats_is_told_by_order(order, minutes):
    series = read("\n".join([HEADER, *night_the_clocks_went_back(*minutes)[::order]]))
    assert set(np.diff(series.times_ms)) == {60_000}
    assert series.columns["wanted"].levels_dbm.tolist() == pytest.approx(
        [-60 - n / 10 for n in range(*minutes)]
    )


@pytest.mark.parametrize("spoil", [sorted, lambda lines: lines[:120] + lines[180:]])
def test_a_repeated_hour_that_order_cannot_tell_is_asked_about(spoil):
    with pytest.raises(BadInput, match="line 62: This time came twice") as question:
        read("\n".join([HEADER, *spoil(night_the_clocks_went_back())]))
    assert question.value.field == "time_zone"


def test_a_file_beyond_a_limit_is_refused(monkeypatch):
    with pytest.raises(BadInput, match="limit of 7,000,000 rows"):
        read(b"\n" * 7_100_000)
    monkeypatch.setattr(workbooks, "LARGEST_UNPACKED_BYTES", 1000)
    with pytest.raises(BadInput, match="unpacks to more"):
        read(workbook(Log=[["Time"]]))
    monkeypatch.setattr(tables, "LARGEST_FILE_BYTES", 100)
    with pytest.raises(BadInput, match="larger than the limit"):
        read(CLEAN)


@pytest.mark.parametrize("far_cell", [b"CA1048576", b"XFD1048576"])
def test_a_small_workbook_with_a_vast_sheet_is_refused(far_cell):
    small, vast = zipfile.ZipFile(io.BytesIO(workbook(Log=[[1], [2]]))), io.BytesIO()
    with zipfile.ZipFile(vast, "w") as writing:
        for name in small.namelist():
            writing.writestr(name, small.read(name).replace(b'r="A2"', b'r="%s"' % far_cell))
    with pytest.raises(BadInput, match="Save the sheet as CSV"):
        read(vast.getvalue())
