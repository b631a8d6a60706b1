"""The actions on a lodged case."""
