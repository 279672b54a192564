"""The shipped rule packs, one folder each."""
