"""Mechanics on SI numbers and arrays. Nothing here knows a code or a file."""
