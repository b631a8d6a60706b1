"""The forms of the suspects, planning and boundary criterion pages."""

from typing import Any

from django import forms

from assessment.radio.boundary import Criterion
from assessment.rules import fields
from assessment.rules.scenario import Document
from assessment.suspects import DEFAULT_RADIUS_KM, LARGEST_RADIUS_KM
from clearband.errors import BadInput
from clearband.forms import DayField, Form, NumberField

# The planning form's mask has two steps, which meet at this offset.
MASK_STEP_MHZ = 5


def _radius_field() -> NumberField:
    return NumberField(
        label="Distance to search",
        unit="km",
        min_value=0.1,
        max_value=LARGEST_RADIUS_KM,
        initial=DEFAULT_RADIUS_KM,
    )


class SuspectsForm(Form):
    radius_km = _radius_field()
    began = DayField(label="When the trouble began", future=False, required=False, help_text="")
    include_own = forms.BooleanField(label="Include the licensee’s own transmitters", required=False)


class PlanningForm(Form):
    latitude = NumberField(
        label="Latitude",
        unit="degrees",
        min_value=-90,
        max_value=0,
        help_text="In GDA94, like −35.30.",
        error_messages={"max_value": "Enter a latitude south of the equator, like −35.30."},
    )
    longitude = NumberField(
        label="Longitude", unit="degrees", min_value=0, max_value=180, help_text="In GDA94, like 149.10."
    )
    height_m = NumberField(
        label="Antenna height",
        unit="m",
        min_value=0.1,
        max_value=fields.TALLEST_ANTENNA_M,
        help_text="Above the ground.",
    )
    centre_mhz = NumberField(label="Centre frequency", unit="MHz", help_text="Of the carrier, like 3450.")
    bandwidth_mhz = NumberField(label="Bandwidth", unit="MHz", help_text="Of the carrier, like 10.")
    eirp_dbm = NumberField(label="EIRP", unit="dBm", help_text="The whole carrier, at its strongest.")
    licence_from_mhz = NumberField(label="Lower edge", unit="MHz", required=False)
    licence_to_mhz = NumberField(label="Upper edge", unit="MHz", required=False)
    azimuth_deg = NumberField(
        label="Azimuth", unit="degrees", required=False, help_text="Clockwise from true north."
    )
    beamwidth_deg = NumberField(
        label="Beamwidth", unit="degrees", required=False, help_text="Between the 3 dB points."
    )
    front_to_back_db = NumberField(
        label="Front-to-back ratio", unit="dB", required=False, help_text="How much weaker it is behind."
    )
    near_dbm_per_mhz = NumberField(
        label=f"Within {MASK_STEP_MHZ} MHz of the edge",
        unit="dBm/MHz",
        required=False,
        min_value=-200,
        max_value=150,
    )
    far_dbm_per_mhz = NumberField(
        label="Further out", unit="dBm/MHz", required=False, min_value=-200, max_value=150
    )
    radius_km = _radius_field()
    include_own = forms.BooleanField(label="Include my organisation’s own receivers", required=False)

    # Each group is given whole or not at all.
    GROUPS = (
        ("licence_from_mhz", "licence_to_mhz"),
        ("azimuth_deg", "beamwidth_deg", "front_to_back_db"),
        ("near_dbm_per_mhz", "far_dbm_per_mhz"),
    )

    def clean(self) -> dict[str, Any]:
        for group in self.GROUPS:
            blank = [name for name in group if name not in self.errors and self.cleaned_data[name] is None]
            for name in blank if len(blank) < len(group) else ():
                self.add_error(name, "Enter this too, or leave the whole group blank.")
        return self.cleaned_data

    def transmitter(self) -> Document:
        """What was typed, in the scenario format."""
        typed = self.cleaned_data
        edges, antenna, (near, far) = ([typed[name] for name in group] for group in self.GROUPS)
        own_fields = ("latitude", "longitude", "height_m", "centre_mhz", "bandwidth_mhz", "eirp_dbm")
        steps = [
            {"from_mhz": 0, "to_mhz": MASK_STEP_MHZ, "dbm_per_mhz": near},
            {"from_mhz": MASK_STEP_MHZ, "dbm_per_mhz": far},
        ]
        return {name: typed[name] for name in own_fields} | {
            "licence": {"ranges_mhz": [] if None in edges else [edges]},
            "antenna": dict(zip(self.GROUPS[1], antenna, strict=True)),
            "emissions": None if near is None else steps,
        }

    def add_scenario_error(self, error: BadInput) -> None:
        """Show a problem with a key of the scenario format beside the field that gave it."""
        key = error.field or ""
        name = key.removeprefix("antenna.")
        if key.startswith("licence."):
            name = "licence_to_mhz" if key.endswith("[0][1]") else "licence_from_mhz"
        self.add_bad_input(BadInput(fields.first_cause(error), field=name))


class CriterionForm(Form):
    level_of_protection_dbm_per_mhz = NumberField(
        label="Level of protection",
        unit="dBm/MHz",
        help_text="The boundary lies where the signal first falls to this level.",
    )
    step_m = NumberField(label="Step", unit="m", help_text="The distance between points on each radial.")
    range_km = NumberField(label="Range", unit="km", help_text="How far each radial is followed.")
    receiver_height_m = NumberField(
        label="Receiver height", unit="m", help_text="Of the notional receiver, above the ground."
    )
    receive_gain_dbi = NumberField(
        label="Receive gain", unit="dBi", help_text="Of the notional receiver’s antenna."
    )
    source = forms.CharField(
        label="Source",
        max_length=300,
        help_text="The instrument, version and sections that give these figures. Every study cites it.",
    )

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            try:
                fields.validate(Criterion, self.cleaned_data)
            except BadInput as error:
                message = fields.first_cause(error).replace("Input should be", "Enter a number")
                self.add_error(error.field or "range_km", message)
        return self.cleaned_data
