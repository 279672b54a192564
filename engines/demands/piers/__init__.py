"""A pier as a frame of fibres: its capacity by pushover, and its response."""

from shosa.engines.demands.piers import single_mass
from shosa.engines.demands.provider import Provider

PROVIDERS: dict[str, Provider] = single_mass.PROVIDERS
