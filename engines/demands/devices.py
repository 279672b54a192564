"""The properties of seismic control devices."""

from shosa.engines.demands.provider import Provider

PROVIDERS: dict[str, Provider] = {}
