"""The Response Planner branch of the toolbox."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import models
from .base import ICON
from .demand.demandgrid.algorithm import DemandGrid
from .demand.demandprofile.algorithm import DemandProfile
from .demand.generatecalls.algorithm import GenerateCalls
from .demand.performance.algorithm import Performance
from .demand.responsestats.algorithm import ResponseStats
from .location.bilevel import Bilevel
from .location.biobjective.algorithm import Biobjective
from .location.doublestandard import DoubleStandard
from .location.evaluate import Evaluate
from .location.expectedcover import ExpectedCover
from .location.firestations.algorithm import FireStations
from .location.highway.algorithm import HighwayCover
from .location.maxcover import MaxCover
from .location.pcenter import PCenter
from .location.pmedian import PMedian
from .location.probablecover.algorithm import ProbableCover
from .location.responseforce.algorithm import ResponseForce
from .location.setcover import SetCover
from .location.sweep.algorithm import Sweep
from .relocation.advise.algorithm import Advise
from .relocation.compliancetable import ComplianceTable
from .relocation.fleetsize.algorithm import FleetSize
from .relocation.scenarios.algorithm import Scenarios
from .relocation.simulate.algorithm import Simulate
from .relocation.substitution.algorithm import Substitution
from .study.candidates.algorithm import Candidates
from .study.changes.algorithm import Changes
from .study.compareplans.algorithm import ComparePlans
from .study.createstudy.algorithm import CreateStudy
from .study.districts.algorithm import Districts
from .travel.calibrate.algorithm import Calibrate
from .travel.importosm.algorithm import ImportOsm
from .travel.isochrones import Isochrones
from .travel.ors.orsisochrones import OrsIsochrones
from .travel.ors.orsmatrix import OrsMatrix
from .travel.traveltimes import TravelTimes

ALGORITHMS = (
    *(CreateStudy, Candidates, Changes, ComparePlans, Districts),
    *(ImportOsm, Calibrate, TravelTimes, Isochrones, OrsMatrix, OrsIsochrones),
    *(Evaluate, SetCover, MaxCover, ProbableCover, PMedian, PCenter, ResponseForce),
    *(Biobjective, Sweep, FireStations, Bilevel, HighwayCover, ExpectedCover, DoubleStandard),
    *(Substitution, Scenarios, ComplianceTable, Simulate, FleetSize, Advise),
    *(GenerateCalls, DemandGrid, DemandProfile, ResponseStats, Performance),
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "responseplanner"

    def name(self) -> str:
        return "Response Planner"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            self._add_models()

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        # A model finds its steps through the registry, so the models can load only now.
        self._add_models()
        self.algorithmsLoaded.emit()

    def _add_models(self) -> None:
        for name in models.titles():
            self.addAlgorithm(models.ReadyModel(name))
