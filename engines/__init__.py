"""The rule engine, the analysis core, and the providers that join them."""
