"""The model file of `shosa analyze`, and the results of its analyses."""
