"""Filling the database with copies of a few real cases, in bulk.

A copy has all its original's rows: transmitters, statements, evidence, messages, history, runs, rulings,
documents and jobs. It has its own reference, dates, parties, officer and devices. Its stored scenarios and
analyses are empty, since they would run to gigabytes and only its own page reads them. So a copy can be
listed, counted and found, but only an original can be opened.
"""

import random
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta

from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.models import Model, QuerySet
from django.utils import timezone

from accounts.models import Organisation, User
from assessment.models import Run
from benchmarks.casework_disputes import CARRIERS
from cases.models import Case, Copy, Document, Ruling, Transmitter
from cases.workflow import OPEN
from clearband.models import Job
from clearband.roles import Role
from registry.models import Device

SHARE_OPEN = 0.1
# Every real row's id is below this. Its copy in case n has that id plus n times this.
ID_STRIDE = 10_000

_PLAN_COLUMNS = """id bigint PRIMARY KEY, original bigint, reference text, complainant_id bigint,
    respondent_id bigint, officer_id bigint, priority integer, receiver_id bigint, receiver_label text,
    device_id bigint, label text, lodged_at timestamptz, next_due_on date"""
_FROM_THE_PLAN = {
    "cases_case": "id reference complainant_id officer_id priority receiver_id receiver_label lodged_at"
    " next_due_on",
    "cases_transmitter": "respondent_id device_id",
}
_EMPTIED = {"facts", "result", "edition_text"}


def grow_to(size: int, originals: Sequence[Case]) -> None:
    plan = list(_plan(size - Case.objects.count(), originals))
    with _foreign_keys_unchecked(), transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(f"CREATE TEMPORARY TABLE plan ({_PLAN_COLUMNS})")
        cursor.executemany(f"INSERT INTO plan VALUES ({', '.join(['%s'] * len(plan[0]))})", plan)
        for original in originals:
            tables = _rows_of(original)
            models = [rows.model for rows in tables]
            for rows in tables:
                if ids := list(rows.values_list("pk", flat=True)):
                    cursor.execute(_copying(rows.model, ids, original, models))
        cursor.execute("DROP TABLE plan")
        for statement in connection.ops.sequence_reset_sql(no_style(), [Case]):
            cursor.execute(statement)
    with connection.cursor() as cursor:
        # As each database would have done by itself, had the cases come in over the years.
        is_postgresql = connection.vendor == "postgresql"
        cursor.execute("VACUUM ANALYZE" if is_postgresql else "PRAGMA wal_checkpoint(TRUNCATE)")


def _plan(count: int, originals: Sequence[Case]) -> Iterator[tuple]:
    """The carriers make half the complaints and answer most. One in 100 names a real case's transmitter."""
    chance, now = random.Random(count), timezone.now()
    organisations = list(Organisation.objects.order_by("pk").values_list("pk", flat=True))
    officers = list(User.objects.filter(role=Role.OFFICER).values_list("pk", flat=True))
    devices = list(Device.objects.values_list("pk", "identifier"))
    notorious = list(Transmitter.objects.filter(case__in=originals).values_list("device", "label"))
    by_openness = {
        wanted: [each for each in originals if (each.status in OPEN) == wanted] for wanted in (0, 1)
    }
    first = Case.objects.latest("pk").pk + 1
    for number in range(first, first + count):
        is_open = chance.random() < SHARE_OPEN
        original = chance.choice(by_openness[is_open])
        lodged_at = now - timedelta(chance.uniform(0, 70) if is_open else chance.uniform(30, 3650))
        yield (
            number,
            original.pk,
            f"CB-{lodged_at.year}-{number:05d}",
            chance.choice(organisations[:CARRIERS] if chance.random() < 0.5 else organisations),
            chance.choice(organisations[:CARRIERS] if chance.random() < 0.8 else organisations),
            chance.choice(officers) if original.officer else None,
            chance.choices((1, 2, 3), (1, 3, 16))[0],
            *chance.choice(devices),
            *chance.choice(notorious if chance.random() < 0.01 else devices),
            connection.ops.adapt_datetimefield_value(lodged_at),
            now.date() + timedelta(chance.randint(-5, 40)) if is_open else None,
        )


def _rows_of(case: Case) -> list[QuerySet]:
    runs, documents = Run.objects.filter(pk__in=case.runs.values("run")), case.documents.all()
    jobs = [*runs.values_list("job", flat=True), *documents.values_list("job", flat=True)]
    parts = ("transmitters", "statements", "evidence", "messages", "events", "runs", "documents", "actions")
    return [
        Case.objects.filter(pk=case.pk),
        *(getattr(case, name).all() for name in parts),
        runs,
        Job.objects.filter(pk__in=jobs),
        Ruling.objects.filter(run__case=case),
        Copy.objects.filter(document__case=case),
        Document.recipients.through.objects.filter(document__case=case),
        Document.rulings.through.objects.filter(document__case=case),
        Copy.readers.through.objects.filter(copy__document__case=case),
    ]


def _copying(model: type[Model], ids: list[int], original: Case, copied: list[type[Model]]) -> str:
    table, values = model._meta.db_table, {}
    for field in model._meta.concrete_fields:
        column = str(field.column)
        value = f'source."{column}"'
        if column in _FROM_THE_PLAN.get(table, "").split():
            value = f"plan.{column}"
        elif field.related_model is Case:
            value = "plan.id"
        elif field.primary_key or field.related_model in copied:
            value += f" + plan.id * {ID_STRIDE}"
        elif model is Transmitter and column == "label":
            value = f"CASE source.id WHEN {ids[0]} THEN plan.label ELSE plan.label || '-' || source.id END"
        elif model is Run and column in _EMPTIED:
            value = "'{}'"
        values[f'"{column}"'] = value
    return (
        f"INSERT INTO {table} ({', '.join(values)}) SELECT {', '.join(values.values())}"
        f" FROM plan CROSS JOIN {table} source"
        f" WHERE plan.original = {original.pk} AND source.id IN ({', '.join(map(str, ids))})"
    )


@contextmanager
def _foreign_keys_unchecked() -> Iterator[None]:
    """PostgreSQL checks a whole table far faster than it checks each row."""
    if connection.vendor != "postgresql":
        with connection.constraint_checks_disabled():
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT conrelid::regclass, quote_ident(conname), pg_get_constraintdef(oid)"
            " FROM pg_constraint WHERE contype = 'f'"
        )
        keys = cursor.fetchall()
        for table, name, _ in keys:
            cursor.execute(f"ALTER TABLE {table} DROP CONSTRAINT {name}")
        yield
        for table, name, definition in keys:
            cursor.execute(f"ALTER TABLE {table} ADD CONSTRAINT {name} {definition}")
