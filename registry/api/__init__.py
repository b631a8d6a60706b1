"""The REST API of `registry`."""
