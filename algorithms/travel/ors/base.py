"""What the openrouteservice algorithms share."""

from __future__ import annotations

from ...base import Algorithm
from ...inputs.inputs import Inputs
from . import connection


class OrsAlgorithm(Algorithm):
    GROUP = "travel"
    credentials: connection.Credentials

    def prepare_inputs(self, inputs: Inputs) -> None:
        self.credentials = connection.read_credentials(inputs)
