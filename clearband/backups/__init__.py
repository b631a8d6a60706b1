"""Backups: one zip that holds every table, every stored file and what the home needs, with checksums."""
