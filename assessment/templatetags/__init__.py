"""Tags and filters for pages that cite the guidelines."""
