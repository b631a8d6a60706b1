"""A topic is one fact about one thing in a case: what a statement states and a request asks for."""

from dataclasses import dataclass

from assessment.rules import facts
from assessment.rules.findings import CASE_ID, Missing
from cases.models import Case, Statement, Transmitter
from clearband.errors import BadInput


@dataclass(frozen=True)
class Topic:
    subject: str
    key: str
    transmitter: Transmitter | None = None

    @classmethod
    def of_receiver(cls, key: str) -> "Topic":
        return cls("receiver", key)

    @classmethod
    def of_transmitter(cls, transmitter: Transmitter, key: str) -> "Topic":
        return cls("transmitter", key, transmitter)

    @classmethod
    def of_statement(cls, statement: Statement) -> "Topic":
        return cls(statement.subject, statement.key, statement.transmitter)

    @classmethod
    def of_missing(cls, missing: Missing, transmitters: list[Transmitter]) -> "Topic":
        by_label = {each.label: each for each in transmitters}
        return cls(
            missing.subject,
            missing.fact,
            by_label[missing.device_id] if missing.subject == "transmitter" else None,
        )

    @classmethod
    def named(cls, name: str, transmitters: list[Transmitter]) -> "Topic":
        """The reverse of `name`, among the transmitters given."""
        prefix, _, key = name.partition(".")
        if prefix in ("receiver", "case"):
            return cls(prefix, key)
        for transmitter in transmitters:
            if prefix == f"transmitter-{transmitter.pk}":
                return cls.of_transmitter(transmitter, key)
        raise BadInput(f"“{name}” is not about the receiver, the case or one of its transmitters.")

    @property
    def name(self) -> str:
        """`receiver.wanted_dbm`, `case.readings.band` or `transmitter-12.emissions`."""
        return f"{self.subject}{f'-{self.transmitter.pk}' if self.transmitter else ''}.{self.key}"

    @property
    def fact(self) -> facts.Fact:
        return facts.fact(self.subject, self.key)

    def parse(self, text: str) -> object:
        if not self.fact.typed:
            raise BadInput("This fact comes only from an uploaded file.")
        return self.fact.parse(text)

    def device_id(self, case: Case) -> str:
        """The id under which the engine knows the thing."""
        if self.transmitter:
            return self.transmitter.label
        return case.receiver_label if self.subject == "receiver" else CASE_ID

    def __str__(self) -> str:
        about = f"transmitter {self.transmitter}" if self.transmitter else f"the {self.subject}"
        return f"{self.fact.label} ({about})"
