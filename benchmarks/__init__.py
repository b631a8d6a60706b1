"""Measurements of speed and memory. docs/figures.md gives the commands and results."""
