"""The pages of the Register."""
