"""A pier by itself: its capacity by pushover, and its response as one mass or as a frame of fibres."""

from shosa.engines.demands.piers import capacity, geometry, response, strains
from shosa.engines.demands.provider import Provider

PROVIDERS: dict[str, Provider] = geometry.PROVIDERS | capacity.PROVIDERS | response.PROVIDERS | strains.PROVIDERS
