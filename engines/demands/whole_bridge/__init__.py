"""The demands on every member, from one analysis of the whole bridge for each wave and direction."""
