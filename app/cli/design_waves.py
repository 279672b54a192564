"""The waves of a design aid: the user's records, or motions fitted to a pack's spectrum."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from itertools import product
from pathlib import Path
from typing import Annotated

import typer

from shosa.cli.common import tell
from shosa.cli.flags import flag, place_of, read_flags
from shosa.cli.motion_options import (
    Dt,
    GenerateOptions,
    RecordFlags,
    RemoveMean,
    Samples,
    Scale,
    SheetName,
    SkipRows,
    Unit,
)
from shosa.engines.demands.design_waves import DesignWaves
from shosa.engines.demands.generated import DEFAULT_SEEDS, PERIODS, FitError, generated_motion
from shosa.engines.demands.spectra import design_spectrum
from shosa.engines.rules.reasons import explain
from shosa.packs import load_pack
from shosa.schemas.design_aids import WaveGroup
from shosa.schemas.errors import Fault, Faults, InputError, Place
from shosa.schemas.records import Record
from shosa.schemas.rulebook import Pack

_LEVEL_2 = ("L2-I", "L2-II")
_OF_RECORDS = tuple(each.name for each in fields(RecordFlags))
_OF_A_PACK = ("motion", "ground", "zone", "seed", "count")


@dataclass(frozen=True)
class WaveFlags:
    records: Annotated[
        list[Path] | None,
        typer.Argument(help="Records, in any format that `shosa motion info` reads.", show_default=False),
    ] = None
    unit: Unit = None
    dt: Dt = None
    scale: Scale = None
    column: Annotated[list[str] | None, flag("N|all", "The column to read; repeat it for several waves.")] = None
    component: Annotated[list[str] | None, flag("NAME", "A JMA component or a column's heading; may repeat.")] = None
    skip_rows: SkipRows = None
    sheet: SheetName = None
    samples: Samples = None
    remove_mean: RemoveMean = False
    rules: Annotated[str | None, flag("PACK", "Instead of records, fit motions to this pack's spectrum.")] = None
    motion: Annotated[list[str] | None, flag("L1|L2-I|L2-II", "May repeat; both of Level 2 if not given.")] = None
    ground: Annotated[str | None, flag("I|II|III", "The ground type.")] = None
    zone: Annotated[str | None, flag("A1|A2|B1|B2|C", "The seismic zone.")] = None
    seed: Annotated[str | None, flag("N", "The first seed of the motions; 1 if not given.")] = None
    count: Annotated[str | None, flag("N", "How many waves to fit for each motion; 3 if not given.")] = None

    @property
    def given(self) -> bool:
        return any(vars(self).values())

    def read(self, faults: Faults) -> list[DesignWaves]:
        """Raises with all the `faults` so far, before anything slow is done."""
        if bool(self.records) == bool(self.rules):
            cause = "records and a pack are both given" if self.records else "there are no waves"
            faults.add(Place("--rules"), cause, "name records, or give --rules with --ground and --zone")
            faults.raise_any()
        for name in _OF_A_PACK if self.records else _OF_RECORDS:
            if getattr(self, name):
                cause = "this is for generated motions" if self.records else "this is for records"
                faults.add(place_of(name), cause, "leave it out")
        return self._generated(self.rules, faults) if self.rules else [self._recorded(faults)]

    def _recorded(self, faults: Faults) -> DesignWaves:
        given = {name: getattr(self, name) for name in _OF_RECORDS}
        files = self.records or []
        short = len({file.name for file in files}) == len(set(files))
        found: dict[str, Record] = {}
        picks: list[Sequence[str | None]] = [chosen or (None,) for chosen in (self.column, self.component)]
        for file, (column, component) in product(files, product(*picks)):
            name = " ".join(filter(None, (file.name if short else str(file), column, component)))
            if name in found:
                faults.add(Place(str(file)), "this wave is given twice", "name each once, so that the mean is fair")
            with faults.collect():
                found[name] = replace(RecordFlags(**given), column=column, component=component).read(file)
        faults.raise_any()
        return DesignWaves(WaveGroup("records", tuple(found)), tuple(found.values()))

    def _generated(self, rules: str, faults: Faults) -> list[DesignWaves]:
        site = {"ground": self.ground, "zone": self.zone}
        site |= {"seed": self.seed or str(DEFAULT_SEEDS[0]), "count": self.count or str(len(DEFAULT_SEEDS))}
        wanted = []
        for motion in self.motion or _LEVEL_2:
            with faults.collect():
                wanted.append(read_flags(GenerateOptions, motion=motion, **site))
        with faults.collect():
            pack = load_pack(rules)
        faults.raise_any()
        return [_fitted(pack, options) for options in dict.fromkeys(wanted)]


def _fitted(pack: Pack, options: GenerateOptions) -> DesignWaves:
    def refuse(cause: str) -> InputError:
        return InputError(Fault(Place("--rules"), cause, "give --ground and --zone, another pack, or records"))

    if "design_spectrum" not in pack.provisions:
        raise refuse(f"{pack.id} has no provision design_spectrum")
    site = options.evaluation(pack)
    target = design_spectrum(site, PERIODS)
    if target.gaps:
        raise refuse(f"there is no spectrum. {explain(target.gaps).en}")
    tell(f"Motions for {options.motion}: fitting {options.count} to the design spectrum, unless cached")
    try:
        records = tuple(generated_motion(options.motion, target.acceleration, seed) for seed in options.seeds)
    except FitError as error:
        raise refuse(str(error)) from None
    names = tuple(record.name for record in records)
    return DesignWaves(WaveGroup(options.motion, names, f"{pack.id} {pack.version}", target.status), records, site)
