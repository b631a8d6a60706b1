"""The import of an uploaded extract, as a durable job."""

import time

from clearband.errors import Conflict
from clearband.jobs import Job, job
from registry.importer import import_extract
from registry.models import Upload

_WAIT_S = 2


@job(queue="imports")
def import_upload(job: Job, *, upload_id: int) -> None:
    upload = Upload.objects.get(pk=upload_id)

    def report(fraction: float, note: str) -> None:
        if int(fraction * 100) != job.percent or note != job.note:
            job.report(fraction, note)

    while True:
        try:
            import_extract(upload, as_at=upload.as_at, force=upload.force, on_progress=report)
        except Conflict:
            report(0, "Waiting for another import to finish")
            time.sleep(_WAIT_S)
        else:
            return
