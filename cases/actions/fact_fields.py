"""Form fields for the catalogue's facts. Each is named by `Topic.name` and read by `Fact.parse`."""

from collections.abc import Iterable, Mapping

from django import forms
from django.core.exceptions import ValidationError

from assessment.rules.catalogue import Fact
from assessment.rules.spellings import NUMBER
from cases.topics import Topic
from clearband.errors import BadInput
from clearband.forms import Form

LONGEST_FACT = 200_000  # characters: room for a mask with the most steps allowed


def typed_text(fact: Fact, value: object) -> str:
    """A stored value as the text that `Fact.parse` reads back to it."""
    if fact.choices:
        return fact.spelling.write(value, "").lower()
    # The unit of a number is shown beside its box.
    return fact.spelling.write(value, "" if fact.spelling is NUMBER else fact.unit)


class FactField(forms.CharField):
    """Cleans to the fact's JSON value, or to an empty string if nothing was given."""

    def __init__(self, topic: Topic, *, required: bool = False, blank_label: str = "Not stated") -> None:
        self.topic, fact = topic, topic.fact
        self.unit = fact.unit if fact.spelling is NUMBER else ""
        widget: forms.Widget
        if fact.choices:
            widget = forms.RadioSelect(choices=[*fact.choices, *([] if required else [("", blank_label)])])
        elif fact.multiline:
            widget = forms.Textarea({"spellcheck": "false"})
        else:
            widget = forms.TextInput({"class": "input-short", "spellcheck": "false"} if self.unit else {})
        super().__init__(
            label=fact.label, help_text=fact.help, required=required, widget=widget, max_length=LONGEST_FACT
        )
        self.error_messages["required"] = "Choose an answer." if fact.choices else "Enter an answer."

    def clean(self, value: object) -> object:
        if not (text := super().clean(value)):
            return ""
        try:
            return self.topic.fact.parse(text)
        except BadInput as error:
            raise ValidationError(str(error), code="invalid") from error


class FactsForm(Form):
    """A form to which facts can be added, after `super().__init__()`."""

    def add_facts(
        self, topics: Iterable[Topic], values: Mapping[Topic, object] | None = None, *, required: bool = False
    ) -> None:
        """Add a box for each topic that can be typed, filled in from `values`."""
        for topic in topics:
            if topic.fact.typed:
                self.fields[topic.name] = FactField(topic, required=required)
                if values and topic in values:
                    self.initial[topic.name] = typed_text(topic.fact, values[topic])

    @property
    def fact_fields(self) -> dict[str, FactField]:
        return {name: field for name, field in self.fields.items() if isinstance(field, FactField)}

    def fact_values(self, *, keep_blank: bool = False) -> dict[Topic, object]:
        """What a valid form states. With `keep_blank`, an empty box gives an empty string."""
        values = {field.topic: self.cleaned_data[name] for name, field in self.fact_fields.items()}
        return {topic: value for topic, value in values.items() if keep_blank or value != ""}

    @property
    def sections(self) -> list[tuple[str, list[forms.BoundField]]]:
        """The visible fields in order, with each run of facts under the name of what they are about."""
        sections: list[tuple[str, list[forms.BoundField]]] = []
        for bound in self.visible_fields():
            heading = subject_heading(bound.field.topic) if isinstance(bound.field, FactField) else ""
            if not sections or sections[-1][0] != heading:
                sections.append((heading, []))
            sections[-1][1].append(bound)
        return sections


def subject_heading(topic: Topic) -> str:
    return f"Transmitter {topic.transmitter}" if topic.transmitter else f"The {topic.subject}"
