"""The foundation: settings, durable jobs, and what every other package shares."""
