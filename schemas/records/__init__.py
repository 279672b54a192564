"""Ground-motion records."""
