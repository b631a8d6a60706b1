"""Tags and filters for pages. docs/pages.md shows them in use."""
