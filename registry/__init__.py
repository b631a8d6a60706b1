"""The Register of Radiocommunications Licences, with its history."""
