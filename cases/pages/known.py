"""The facts as one viewer may know them: the Register's values, and the statements made over them."""

from dataclasses import dataclass, field

from django.utils.html import format_html

from assessment.rules.facts import stated_facts
from assessment.rules.scenario import Device, Scenario, load_scenario
from cases.actions.fact_fields import FactsForm
from cases.actions.standing import Standing
from cases.models import Statement, Transmitter
from cases.topics import Topic
from clearband.errors import BadInput


@dataclass(frozen=True)
class Sourced:
    shown: str
    source: str


def known_scenario(standing: Standing) -> Scenario:
    try:
        return load_scenario(standing.known_facts)
    except BadInput:
        # An import can contradict an accepted statement. The pages must still open, so that it can be mended.
        return load_scenario(standing.register_facts)


def values_in(scenario: Scenario, transmitters: list[Transmitter]) -> dict[Topic, Sourced]:
    by_label = {each.label: each for each in transmitters}
    holders: list[tuple[Device | Scenario, Transmitter | None]] = [
        (scenario.receiver, None),
        (scenario, None),
    ]
    holders += [(each, by_label[each.id]) for each in scenario.transmitters]
    return {
        Topic(fact.subject, fact.key, transmitter): Sourced(fact.show(value), source)
        for holder, transmitter in holders
        for fact, value, source in stated_facts(holder)
    }


def note_present_values(form: FactsForm, standing: Standing) -> None:
    """Say beside each fact's box what the case now takes it to be."""
    present = values_in(known_scenario(standing), standing.viewer.transmitters) if form.fact_fields else {}
    for name, box in form.fact_fields.items():
        if now := present.get(box.topic):
            form[name].help_text = format_html(
                '{} <span class="present-value">On record: {}</span>',
                box.help_text,
                now.shown.replace("\n", "; "),
            )


@dataclass
class FactRow:
    """All that is said of one fact."""

    topic: Topic
    register: Sourced | None = None
    in_use: Sourced | None = None
    statements: list[Statement] = field(default_factory=list)

    @property
    def is_waiting(self) -> bool:
        return bool(self.waiting)

    @property
    def is_contested(self) -> bool:
        live = [each for each in self.statements if each.state != Statement.State.SET_ASIDE]
        # By value, since two series or patterns can differ and still be shown in the same words.
        if any(each.value != live[0].value for each in live):
            return True
        return bool(live and self.register and self.register.shown != live[0].shown_value)

    @property
    def waiting(self) -> list[Statement]:
        return [each for each in self.statements if each.state == Statement.State.PROPOSED]


def fact_rows(standing: Standing) -> dict[Topic, FactRow]:
    viewer = standing.viewer
    register = values_in(load_scenario(standing.register_facts), viewer.transmitters)
    in_use = values_in(known_scenario(standing), viewer.transmitters)
    rows = {topic: FactRow(topic, register.get(topic), in_use.get(topic)) for topic in in_use | register}
    for statement in viewer.statements.filter(transmitter__removed_at=None):
        topic = Topic.of_statement(statement)
        rows.setdefault(topic, FactRow(topic)).statements.append(statement)
    return rows
