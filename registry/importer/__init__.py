"""Imports ACMA's extract: read it, compare it, refuse it or store it unseen, then publish it at a stroke."""

from registry.importer.run import import_extract

__all__ = ["import_extract"]
