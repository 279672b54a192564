"""The data that the parts of shosa exchange, and the reading of it from files."""
