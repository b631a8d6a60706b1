import json
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError, CommandParser
from django.utils import timezone

from assessment.analysis import Analysis, analyse
from assessment.editions_in_use import edition_for, get_edition
from assessment.measurements.attach import attach_files
from assessment.register_facts import device_facts, find_device
from assessment.rules.documents import read_document
from assessment.rules.facts import merge_facts
from assessment.rules.remedies import Remedies
from assessment.rules.report import text_report
from assessment.rules.scenario import Document, Scenario, load_scenario
from assessment.terrain_paths import with_terrain
from clearband import commands
from clearband.database import require_database
from clearband.errors import BadInput
from registry.models import ATTRIBUTION


class Command(commands.Command):
    help = "Assess scenario files, or devices in the Register, against the guidelines."
    needs_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="*", metavar="FILE", help="a scenario, in YAML or JSON")
        parser.add_argument("--json", action="store_true", help="print one JSON object a line")
        parser.add_argument("--receiver", metavar="ID", help="a registered receiver")
        parser.add_argument(
            "--transmitter", metavar="ID", action="append", help="a registered transmitter; may be repeated"
        )
        parser.add_argument("--facts", metavar="FILE", help="a partial scenario with what the Register lacks")

    def handle(self, *args: Any, **options: Any) -> None:
        self.as_json = options["json"]
        files, receiver, transmitters = options["files"], options["receiver"], options["transmitter"]
        if files and not (receiver or transmitters or options["facts"]):
            self.assess_files(files)
        elif receiver and transmitters and not files:
            self.assess_registered(receiver, transmitters, options["facts"])
        else:
            raise BadInput(
                "Name either scenario files, or a --receiver and a --transmitter with any --facts."
            )

    def assess_files(self, files: list[str]) -> None:
        """A file that cannot be read does not stop the rest."""
        problems = []
        for file in files:
            try:
                scenario = _load({"time_zone": settings.TIME_ZONE} | read_document(Path(file)), file)
                if not scenario.transmitters:
                    raise BadInput("transmitters: Give at least one transmitter.")
                self.show(file, scenario)
            except BadInput as error:
                problems.append(_naming(file, error))
        if problems:
            raise CommandError("\n".join(problems), returncode=2)

    def assess_registered(self, receiver_id: str, transmitter_ids: list[str], facts_file: str | None) -> None:
        require_database()
        receiver = find_device(receiver_id, "receiver")
        transmitters = list(dict.fromkeys(find_device(each, "transmitter") for each in transmitter_ids))
        mapping = {
            "name": f"Receiver {receiver.identifier}, as the Register has it",
            "interference_date": timezone.localdate(),
            "time_zone": settings.TIME_ZONE,
            "receiver": device_facts(receiver, against=transmitters),
            "transmitters": [device_facts(each, against=[receiver]) for each in transmitters],
        }
        scenario = load_scenario(mapping)
        if facts_file:
            try:
                partial = read_document(Path(facts_file))
                scenario = _load(merge_facts(mapping, partial, Path(facts_file).name), facts_file)
            except BadInput as error:
                raise BadInput(_naming(facts_file, error)) from None
        self.show(facts_file, scenario, attribution=ATTRIBUTION)

    def show(self, file: str | None, scenario: Scenario, attribution: str = "") -> None:
        scenario = with_terrain(scenario)
        analysis = analyse(scenario, edition_for(scenario), scenario.boundary_criterion)
        if self.as_json:
            about = {"file": file, "name": scenario.name, "attribution": attribution or None}
            self.stdout.write(json.dumps(about | _as_json(analysis)))
            return
        boundaries = {key: study.statement for key, study in analysis.boundaries.items()}
        heading = ": ".join(filter(None, (file, scenario.name)))
        report = text_report(heading, analysis.assessment, analysis.remedies, boundaries)
        # A terminal that lacks a character must not stop the report, or drop a minus sign.
        encoding = self.stdout.encoding or "utf-8"
        self.stdout.write(f"{report}\n{attribution}".encode(encoding, "backslashreplace").decode(encoding))


def _load(document: Document, file: str) -> Scenario:
    """The scenario, with any measurement, trace or pattern that it names read from beside the file."""
    name = document.get("edition")
    edition = get_edition(name.strip() if isinstance(name, str) else None)
    return load_scenario(attach_files(document, Path(file).parent, edition))


def _naming(file: str, error: BadInput) -> str:
    return "\n".join(f"{file}: {line}" for line in str(error).splitlines())


def _as_json(analysis: Analysis) -> Document:
    output = analysis.assessment.model_dump(mode="json")
    for transmitter in output["transmitters"]:
        study = analysis.boundaries.get(transmitter["id"])
        transmitter["flags"] = [flag["text"] for flag in transmitter["flags"]]
        transmitter["remedies"] = analysis.remedies.get(transmitter["id"], Remedies()).model_dump(mode="json")
        transmitter["indicative_boundary"] = study.model_dump(mode="json") if study else None
    return output
