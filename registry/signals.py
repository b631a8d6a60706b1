"""How the apps above the registry hear that it changed."""

from django.dispatch import Signal

# Sent inside the transaction that publishes an import which changed anything, or that records or
# withdraws an officer's entry. `device_ids` is a collection of Device pks, or None for "possibly any".
register_changed = Signal()
