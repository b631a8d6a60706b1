"""How the apps above hear of runs."""

from django.dispatch import Signal

# Sent once for each `run`, inside the transaction that stores its result.
run_finished = Signal()
