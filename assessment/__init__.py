"""The compatibility and first-in-time analysis, and its stored runs."""
