"""The standards that ship with the plugin."""

from __future__ import annotations

from pathlib import Path

from ....core.text import tr

_FOLDER = Path(__file__).parents[3] / "resources" / "standards"


def presets() -> dict[Path, str]:
    """Their tables and names, in the order of STANDARD."""
    return {
        _FOLDER / "nfpa_1710.csv": "NFPA 1710",
        _FOLDER / "england_ambulances.csv": tr("England's ambulances"),
        _FOLDER / "london_fire.csv": tr("London's fire brigade"),
        _FOLDER / "netherlands_ambulances.csv": tr("The Netherlands' ambulances"),
    }
