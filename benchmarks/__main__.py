"""Runs every benchmark of speed, each in a process of its own: `python benchmarks`, or `make benchmarks`."""

import subprocess
import sys
from pathlib import Path

SCRIPTS = ("speed", "frames", "whole_bridge", "inputs", "inventory")

failed = []
for script in SCRIPTS:
    print(f"\n=== {script}.py", flush=True)
    if subprocess.run([sys.executable, Path(__file__).with_name(f"{script}.py")], check=False).returncode:
        failed.append(script)
sys.exit(f"these did not finish: {', '.join(failed)}" if failed else 0)
