"""People, their roles and organisations, and how they sign in."""
