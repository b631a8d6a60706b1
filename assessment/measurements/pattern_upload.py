"""An uploaded antenna pattern: its questions, what it is taken to mean, and its template."""

from assessment.measurements.understanding import (
    Answers,
    Context,
    DeviceSubject,
    Kind,
    Option,
    Understanding,
    YieldedFact,
    number_answer,
)
from assessment.radio import msi
from assessment.radio.antennas import Pattern
from assessment.rules.scenario import Antenna
from assessment.rules.wording import db, figure
from clearband.errors import BadInput

# Datasheets and registrations round a gain, so a small difference is no sign of the wrong antenna.
_GAIN_TOLERANCE_DB = 1.0


def _understand(data: bytes, filename: str, answers: Answers, context: Context) -> Understanding:
    subject = context.subject or _subject(answers.get("device"))
    tilt_deg = number_answer(answers, "tilt_deg", "°")
    if tilt_deg is not None and abs(tilt_deg) > 90:
        raise BadInput("The downtilt must be from −90° to 90°.", field="tilt_deg")
    try:
        pattern = msi.read_msi(data)
    except BadInput as error:
        raise BadInput(f"{filename}: {error}", field="file") from None
    facts = [YieldedFact(subject=subject, key="antenna.pattern", value=pattern.model_dump(mode="json"))]
    sentences = _what_was_read(pattern, subject)
    if tilt_deg is not None:
        facts.append(YieldedFact(subject=subject, key="antenna.tilt_deg", value=tilt_deg))
        sentences.append(f"The mechanical downtilt is {figure(tilt_deg, '°')}.")
    device = context.receiver if subject == "receiver" else context.transmitter
    return Understanding(
        kind="pattern",
        filename=filename,
        sentences=tuple(sentences),
        warnings=tuple(_warnings(pattern, device.antenna, tilt_deg) if device else ()),
        facts=tuple(facts),
        pattern=pattern,
    )


def _subject(answer: str | None) -> DeviceSubject:
    match answer:
        case "receiver":
            return "receiver"
        case "transmitter":
            return "transmitter"
    raise BadInput("Say whether this is the receiver's antenna or the transmitter's.", field="device")


def _what_was_read(pattern: Pattern, subject: DeviceSubject) -> list[str]:
    vertical = f"{len(pattern.vertical):,} vertical angles" if pattern.vertical else "no vertical cut"
    sentences = [
        f"Read a pattern for the {subject}'s antenna{f', named “{pattern.name}”' * bool(pattern.name)}, with "
        f"{len(pattern.horizontal):,} horizontal angles and {vertical}.",
        f"Directly behind, it is {db(float(pattern.horizontal_db(180)))} below its peak.",
    ]
    if pattern.gain_dbi is not None:
        sentences.append(
            f"The file gives a gain of {figure(pattern.gain_dbi, 'dBi')}, which changes no stated gain."
        )
    if pattern.electrical_tilt_deg:
        sentences.append(
            f"Its electrical tilt of {figure(pattern.electrical_tilt_deg, '°')} is part of the pattern."
        )
    return sentences


def _warnings(pattern: Pattern, antenna: Antenna, tilt_deg: float | None) -> list[str]:
    warnings = []
    if antenna.azimuth_deg is None:
        warnings.append("The antenna's azimuth is not known, so the horizontal cut cannot be used yet.")
    if pattern.vertical and tilt_deg is None and antenna.tilt_deg is None:
        warnings.append("No mechanical downtilt is stated, so the antenna is taken to be level.")
    filed, stated = pattern.gain_dbi, antenna.gain_dbi
    if filed is not None and stated is not None and abs(filed - stated) > _GAIN_TOLERANCE_DB:
        warnings.append(f"The antenna's stated gain is {figure(stated, 'dBi')}. Is this the right file?")
    return warnings


PATTERN = Kind(
    label="Antenna pattern",
    help="The maker's pattern file for an antenna, in the MSI (Planet) format.",
    options=(
        Option(
            "device",
            "Whose antenna is it?",
            choices=(("receiver", "The receiver's"), ("transmitter", "The transmitter's")),
        ),
        Option(
            "tilt_deg",
            "Mechanical downtilt, in degrees",
            "How far the antenna is tipped below level on its mount. Leave out any electrical tilt.",
        ),
    ),
    read=_understand,
    template_name="antenna-pattern.msi",
    template=msi.TEMPLATE.read_bytes,
)
