"""Complaints, their workflow, evidence and determinations."""
