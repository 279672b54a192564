"""Presents a result. Nothing here computes one."""
