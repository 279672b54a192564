"""Turns a bridge into analyses, and their results into facts."""
