"""Holds shosa against papers and experiments, and writes the tables and plots of docs/validation.md.

    python benchmarks/validation [PART ...] [--shared FOLDER]

A miss is reported like any other figure. The exit status is 2 only if a part could not run for want of its data.
"""

import argparse
import sys
from pathlib import Path

import coupons
import pier_study
import printed_tables
import rc_columns
import specimens
import tubes
from page import ROOT, publish

PARTS = {
    "tables": printed_tables.report,
    "columns": rc_columns.report,
    "coupons": coupons.report,
    "tubes": tubes.report,
    "specimens": specimens.report,
    "study": pier_study.report,
}
SELF_CONTAINED = ("tables", "study")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python benchmarks/validation", description=__doc__.splitlines()[0])
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all by default")
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared", help="holds experiments/ and motions/")
    arguments = parser.parse_args()
    if unknown := [part for part in arguments.parts if part not in PARTS]:
        parser.error(f"there is no part {unknown[0]!r}; use {', '.join(PARTS)}")
    status = 0
    for part in arguments.parts or PARTS:
        if part in SELF_CONTAINED:
            publish(PARTS[part]())
        elif all((arguments.shared / folder).is_dir() for folder in ("experiments", "motions")):
            publish(PARTS[part](arguments.shared))
        else:
            print(
                f"{part} was not run: {arguments.shared} lacks experiments/ or motions/; use --shared", file=sys.stderr
            )
            status = 2
    return status


sys.exit(main())
