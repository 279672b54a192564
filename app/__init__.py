"""Seismic code-compliance checks for Japanese highway bridges."""
