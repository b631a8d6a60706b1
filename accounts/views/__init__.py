"""The pages of `accounts`."""
