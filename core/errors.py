"""Errors whose text is meant for the planner."""


class PlannerError(Exception):
    """Base of every error that is shown as it is, without a traceback."""


class InputError(PlannerError):
    """An input cannot be used. The text says where and how to mend it."""


class ImpossibleError(PlannerError):
    """It is proved that no plan meets the rules. The text names the cause."""


class NoPlanInTimeError(PlannerError):
    """The search ended with neither a plan nor a proof that there is none."""


class RecheckError(PlannerError):
    """A plan broke its own rules or misstated a figure: a fault of the plugin or the solver."""


class CancelledError(PlannerError):
    """The user stopped the run."""


class SolverError(PlannerError):
    """The solver lost its way among the numbers."""
