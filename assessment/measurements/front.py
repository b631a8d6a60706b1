"""The one way in for files of evidence: a series, a trace or an antenna pattern."""

from assessment.measurements.pattern_upload import PATTERN
from assessment.measurements.series_upload import SERIES, plot_fits
from assessment.measurements.trace_upload import TRACE, mask_fits
from assessment.measurements.understanding import Answers, Context, Kind, Understanding
from clearband.errors import BadInput

KINDS = {"series": SERIES, "trace": TRACE, "pattern": PATTERN}


def understand(kind: str, data: bytes, filename: str, options: Answers, context: Context) -> Understanding:
    """Read a file. BadInput's `field` is the option whose answer is needed, or `file` if none would help."""
    reader = _kind(kind)
    names = [option.name for option in reader.options]
    answers = {name: str(value).strip() for name, value in options.items() if value is not None}
    answers = {name: answer for name, answer in answers.items() if answer}
    if unknown := [name for name in answers if name not in names]:
        raise BadInput(
            f"There is no option “{unknown[0]}”. The options are {', '.join(names)}.", field="file"
        )
    return reader.read(data, filename, answers, context)


def is_outdated(understanding: Understanding, context: Context) -> bool:
    """Whether the file was read against facts that have since changed. A pattern rests on none."""
    if plot := understanding.trace:
        receiver, transmitter = context.receiver, context.transmitter
        return not (receiver and transmitter and mask_fits(plot, receiver, transmitter))
    return not all(plot_fits(each, context) for each in understanding.series)


def template(kind: str) -> tuple[str, bytes]:
    """The name and content of a file of invented figures that reads with no questions."""
    return _kind(kind).template_name, _kind(kind).template()


def _kind(name: str) -> Kind:
    if name not in KINDS:
        raise BadInput(f"“{name[:40]}” is not a kind of measurement. Use {' or '.join(KINDS)}.", field="kind")
    return KINDS[name]
