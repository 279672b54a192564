"""The mechanics of seismic control devices, and the aids for their design."""
