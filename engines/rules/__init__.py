"""Loads rule packs, checks their dimensions and evaluates them."""
