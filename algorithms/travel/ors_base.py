"""What the openrouteservice algorithms share."""

from __future__ import annotations

from ..base import Algorithm
from ..reading import ors
from ..reading.inputs import Inputs


class OrsAlgorithm(Algorithm):
    GROUP = "travel"
    credentials: ors.Credentials

    def prepare_inputs(self, inputs: Inputs) -> None:
        self.credentials = ors.read_credentials(inputs)
