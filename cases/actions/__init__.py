"""What people can do to a lodged case, each with its form and its words. Start at `table`."""
