"""Law: editions, scenarios, findings and the engine. No Django and no database."""
