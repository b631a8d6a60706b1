"""Physics: geometry, antennas, masks, terrain and propagation. No Django and no law."""
