import io
import json
import os
import subprocess
import sys

import pytest
import yaml
from django.core.management import CommandError, call_command

from tests.assessment.rules.disputes import CURABLE, FARTHER, NEARER, mapping

FACTS = """
receiver:
  performance: {selectivity_db: 46, intermodulation_dbm: -50, blocking_db: 82}
  wanted_dbm: -80
transmitters:
- licence: {ranges_mhz: [[3542.5, 3625]]}
  emissions: [{from_mhz: 0, dbm_per_mhz: 10}]
  antenna: {pattern: {file: panel.msi}}
"""


def run(*arguments):
    output = io.StringIO()
    call_command("assess", *arguments, stdout=output)
    return output.getvalue()


def write(path, document):
    path.write_text(yaml.safe_dump(document))
    return str(path)


def test_it_needs_no_database_and_a_bad_file_does_not_stop_the_rest(tmp_path):
    files = [
        write(tmp_path / "two.yaml", mapping(NEARER, FARTHER)),
        write(tmp_path / "bad.yaml", mapping({"centre_mhz": 3452500000})),
        write(tmp_path / "one.yaml", mapping(CURABLE)),
    ]
    environment = os.environ | {"CLEARBAND_HOME": str(tmp_path / "home")}
    environment.pop("DJANGO_SETTINGS_MODULE", None)
    command = [sys.executable, "manage.py", "assess", *files, "--json"]

    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)

    assert done.returncode == 2
    assert f"{files[1]}: transmitters[0].centre_mhz: 3452500000 looks like Hz" in done.stderr
    assert not (tmp_path / "home").exists()
    two, one = map(json.loads, done.stdout.splitlines())
    assert (two["file"], two["edition"]) == (files[0], "2015-as-made")
    assert [each["id"] for each in two["transmitters"]] == ["NEARER", "FARTHER"]
    assert (one["minimum_wanted_dbm"], one["limit_dbm"]) == pytest.approx((-92.49, -104.99), abs=0.01)
    (transmitter,) = one["transmitters"]
    levels = [transmitter[key] for key in ("path_loss_db", "unwanted_dbm", "unwanted_at_schedule_3_dbm")]
    assert levels == pytest.approx([140, -96.97, -107.74], abs=0.01)
    words = [transmitter[key] for key in ("outcome", "kind", "first_in_time", "missing")]
    assert words == ["reduce-emissions", "out-of-band", "receiver", []]
    assert transmitter["findings"][0].keys() >= {"section", "result", "reason"}
    assert "margin" in transmitter["flags"][0]


def test_the_report_gives_the_decision_the_budget_and_the_remedies(tmp_path):
    report = run(write(tmp_path / "one.yaml", mapping(CURABLE, case={"name": "Plain\x1b[2J"})))
    words = " ".join(report.split())
    assert "Transmitter TX: Emissions are to be reduced (reduce-emissions)" in words
    assert "= Unwanted level -96.97 dBm" in words
    assert "A cut in power of 8.1 dB" in words
    assert "Caution:" in words
    assert "\x1b" not in report


@pytest.mark.parametrize(
    ("document", "cause"),
    [
        (None, "dispute.yaml: The file cannot be read: No such file"),
        (mapping() | {"transmitters": []}, "transmitters: Give at least one"),
        (mapping(case={"edition": "2099"}), "edition: There is no edition “2099”"),
    ],
)
def test_a_file_that_cannot_be_assessed_exits_2(tmp_path, document, cause):
    path = tmp_path / "dispute.yaml"
    with pytest.raises(CommandError, match=cause) as refusal:
        run(write(path, document) if document else str(path))
    assert refusal.value.returncode == 2


@pytest.mark.parametrize("arguments", [(), ("--receiver", "1"), ("a.yaml", "--facts", "b.yaml")])
def test_files_and_registered_devices_are_alternatives(arguments):
    with pytest.raises(CommandError, match="Name either"):
        run(*arguments)


@pytest.mark.django_db
def test_registered_devices_are_assessed_with_the_facts_supplied(reference, tmp_path):
    call_command("import_register", str(reference / "register" / "extract"), stdout=io.StringIO())
    (tmp_path / "facts.yaml").write_text(FACTS)
    cut = "".join(f"{angle} 0\n" for angle in range(360))
    (tmp_path / "panel.msi").write_text(
        f"NAME Invented\nGAIN 17 dBi\nHORIZONTAL 360\n{cut}VERTICAL 360\n{cut}"
    )

    def assessed(receiver, *facts):
        output = json.loads(run("--receiver", receiver, "--transmitter", "12930177", *facts, "--json"))
        assert output["attribution"].startswith("Based on Australian Communications and Media Authority")
        return output["transmitters"][0]["outcome"], output["transmitters"][0]["first_in_time"]

    assert assessed("99000001") == ("needs-information", "receiver")
    assert [assessed(f"9900000{last}", "--facts", str(tmp_path / "facts.yaml")) for last in "123"] == [
        ("receiver-has-priority", "receiver"),
        ("needs-information", "undecided"),
        ("transmitter-has-priority", "transmitter"),
    ]


def test_the_report_survives_a_terminal_that_has_only_ascii(tmp_path):
    terminal = io.TextIOWrapper(io.BytesIO(), "ascii", write_through=True)
    call_command("assess", write(tmp_path / "one.yaml", mapping()), stdout=terminal)
    assert rb"\u221286.97" in terminal.buffer.getvalue()
