"""The whole bridge in a bridge file: its deck, its supports, or a model of its own."""
