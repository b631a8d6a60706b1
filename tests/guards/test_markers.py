"""Markers planted in what is confidential, internal or another respondent's reach only their readers."""

import re

from django.utils import timezone

from assessment.measurements.front import template
from cases import verbs
from cases.topics import Topic
from tests.disputes import draft_complaint, upload, work
from tests.guards.cast import COMPLAINANT, CONCILIATOR, OFFICER, RESPONDENT
from tests.guards.crawling import crawl

SECOND, AGENCY = ("second respondent",), OFFICER + CONCILIATOR


class Markers(dict):
    """Each marker with those who may see it."""

    def plant(self, text, *readers):
        self[text] = {part for each in readers for part in each}
        return text

    def word(self, name, *readers):
        return self.plant(f"zq{name}zq", *readers)

    def file(self, name, *readers, content=b"", extension="txt"):
        content = content or self.word(f"{name}content", *readers).encode()
        return upload(content, f"{self.word(f'{name}file', *readers)}.{extension}")

    def check(self, cast, case, readers):
        """Each reader also tries the addresses of files and findings that those before it had."""
        faults, tried = [], set()
        for part in readers:
            found = crawl(cast, part, case, tried)
            tried |= {url for url in found if re.search(r"/(evidence|documents|assessments?)/\d\S*$", url)}
            for marker, may_see in self.items():
                # A number does not count inside a longer one, or in the seconds of a time.
                edges = r"(?<![\d.:]){}(?!\d)" if marker[0].isdigit() else "{}"
                pattern = re.compile(edges.format(re.escape(marker)))
                places = [url for url, text in found.items() if marker in text and pattern.search(text)]
                if bool(places) != (part in may_see):
                    faults.append((part, marker, places[:3] or "not seen"))
                if marker in self.of_the_conference:
                    faults += [(part, marker, url) for url in places if "bundle" in url]
        assert not faults, "\n".join(map(str, faults))
        return found

    @property
    def of_the_conference(self):
        return [marker for marker in self if "conference" in marker]


def use_in_confidence(case, markers, cast, part, kind, content, extension, transmitter=None):
    own = ((part,), AGENCY)
    evidence = verbs.add_evidence(
        case,
        by=cast[part],
        kind=kind,
        file=markers.file(kind, *own, content=content, extension=extension),
        title=markers.word(f"{kind}title", *own),
        summary=markers.word(
            f"{kind}summary", COMPLAINANT, RESPONDENT, AGENCY, () if transmitter else SECOND
        ),
        transmitter=transmitter,
        confidential=True,
    )
    work(case)
    verbs.use_measurement(case, by=cast[part], evidence=evidence)


def gather_the_record(cast, markers):
    complainant, respondent, officer = cast["complainant"], cast["respondent"], cast["officer"]
    word, plant = markers.word, markers.plant
    complainants, respondents = (COMPLAINANT, AGENCY), (RESPONDENT, AGENCY)
    case = draft_complaint(complainant, transmitters=(2001, 3001))
    first, second = case.transmitters.all()
    wanted = {Topic.of_receiver("wanted_dbm"): -float(plant("77.37", *complainants))}
    verbs.set_answers(
        case, by=complainant, values=wanted, source=word("wanted", *complainants), confidential=True
    )
    verbs.lodge(case, by=complainant)
    verbs.accept(case, by=officer)

    for part, transmitter, level in [("respondent", first, "21.73"), ("second respondent", second, "13.91")]:
        own, shared, name = ((part,), AGENCY), (COMPLAINANT, (part,), AGENCY), part.split()[0]
        plant(transmitter.respondent.name, *shared)
        plant(f"Transmitter {transmitter}", *shared)
        mask = [{"from_mhz": 0, "dbm_per_mhz": float(plant(level, *own))}]
        verbs.respond(
            case,
            by=cast[part],
            text=word(f"{name}response", *shared),
            values={Topic.of_transmitter(transmitter, "emissions"): mask},
            file=markers.file(f"{name}report", *own),
            summary=word(f"{name}summary", *shared),
            confidential=True,
        )
        verbs.send_message(case, by=cast[part], text=word(f"{name}message", *shared))
        file = markers.file(f"{name}open", *shared)
        verbs.add_evidence(case, by=cast[part], file=file, title=word(f"{name}title", *shared))
    theirs = (COMPLAINANT, SECOND, AGENCY)
    feeder = {Topic.of_receiver("feeder_loss_db"): 2}
    verbs.state_facts(case, by=cast["second respondent"], values=feeder, source=word("feeder", *theirs))
    topic = Topic.of_transmitter(second, "measured_carrier_dbm")
    request = verbs.request_information(case, by=officer, party=case.complainant, topics=[topic])
    verbs.answer_request(case, by=complainant, request=request, text=word("aboutsecond", *theirs))

    registered, question = Topic.of_transmitter(first, "registered"), word("question", *respondents)
    request = verbs.request_information(case, by=officer, party=first.respondent, question=question)
    plant("17 August 2018", *respondents)
    values, answer = {registered: plant("2018-08-17", *respondents)}, word("answer", *respondents)
    verbs.answer_request(case, by=respondent, request=request, text=answer, values=values, confidential=True)
    pattern = template("pattern")[1].replace(b"Invented sector", word("antenna", *respondents).encode())
    use_in_confidence(case, markers, cast, "respondent", "pattern", pattern, "msi", first)
    use_in_confidence(case, markers, cast, "complainant", "series", template("series")[1], "csv")

    verbs.add_note(case, by=officer, text=word("note", OFFICER))
    file = markers.file("internal", OFFICER)
    verbs.add_evidence(case, by=officer, file=file, title=word("internaltitle", OFFICER), confidential=True)
    verbs.accept_statements(
        case, by=officer, statements=case.statements.filter(state="proposed"), reason="Shown."
    )
    # The officer restates a confidential fact, and then corrects it.
    for level in ("77.37", plant("77.41", *complainants)):
        verbs.state_facts(case, by=officer, values=dict.fromkeys(wanted, -float(level)), source="the log")
    work(case)
    return case, first, second


def decide(case, cast, markers, name):
    officer = cast["officer"]
    for part, transmitter in zip(RESPONDENT + SECOND, case.transmitters.all(), strict=True):
        reasons = markers.word(f"{name}{transmitter}", COMPLAINANT, (part,), AGENCY)
        verbs.rule(case, by=officer, transmitter=transmitter, reasons=reasons)


def test_markers_reach_only_their_readers(cast, press):
    markers, officer, delegate = Markers(), cast["officer"], cast["delegate"]
    case, first, second = gather_the_record(cast, markers)
    word = markers.word
    decide(case, cast, markers, "view")
    verbs.give_preliminary_view(case, by=officer)
    work(case)
    verbs.comment(case, by=cast["second respondent"], text=word("comment", COMPLAINANT, SECOND, AGENCY))
    verbs.submit(case, by=officer, unheard_reason="Urgent.")
    verbs.send_back(case, by=delegate, reasons=word("returned", OFFICER))
    verbs.submit(case, by=officer, unheard_reason="Urgent.")
    verbs.approve(case, by=delegate)
    press.typesets = True
    work(case)
    press.typesets = False

    verbs.start_correction(case, by=officer, reasons="A slip.")
    work(case)
    verbs.rule(case, by=officer, transmitter=first, reasons=word("draft", OFFICER))
    markers.check(cast, case, OFFICER + COMPLAINANT + RESPONDENT + SECOND)

    markers["zqdraftzq"] = set()  # Once it is replaced, nothing shows it.
    decide(case, cast, markers, "correction")
    verbs.submit(case, by=officer, unheard_reason="Urgent.")
    verbs.approve(case, by=delegate)
    work(case)
    conciliator, today = cast["conciliator"], timezone.localdate()
    verbs.refer(case, by=officer, conciliator=conciliator, reasons="They still differ.")
    verbs.call_conference(case, by=conciliator, day=today, time="10 am", place="By telephone")
    for part, others in [("respondent", ()), ("conciliator", SECOND)]:
        readers, name = (COMPLAINANT, RESPONDENT, CONCILIATOR, others), f"conference{part}"
        file = markers.file(name, *readers)
        verbs.add_conference_material(case, by=cast[part], text=word(name, *readers), file=file)
    verbs.report(case, by=conciliator, text=word("report", AGENCY))
    directed = (COMPLAINANT, SECOND, AGENCY)
    direction = word("direction", *directed)
    verbs.direct(case, by=delegate, party=second.respondent, direction=direction, due_on=today, reasons="So.")
    work(case)
    verbs.seek_reconsideration(case, by=cast["complainant"], grounds=word("grounds", *directed))
    work(case)
    found = markers.check(cast, case, CONCILIATOR + OFFICER + COMPLAINANT + RESPONDENT + SECOND)
    assert any(text.startswith("%PDF-typeset") and "Withheld" in text for text in found.values())
    markers.check(cast, case, ("other licensee", "other conciliator", "administrator"))
