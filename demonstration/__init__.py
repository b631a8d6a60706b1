"""Invented licensees, devices, terrain and disputes around Canberra."""
