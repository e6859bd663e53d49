"""Print each dependency at its lower bound, for pip."""

import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]
print(*(each.replace(">=", "==") for each in project["dependencies"]))
