"""Solve one problem with spopt and HiGHS. Run by the peers' own Python: spopt_peer.py PROBLEM.npz CAP_SECONDS"""

import json
import resource
import signal
import sys
import time

import numpy as np
import pulp
from spopt.locate import LSCP, MCLP, PCenter, PMedian

problem = np.load(sys.argv[1])
costs, weight = problem["costs"], problem["weight"]
count, standard = int(problem["count"]), float(problem["standard"])
build = {
    "pmedian": lambda: PMedian.from_cost_matrix(costs, weight, count),
    "pcenter": lambda: PCenter.from_cost_matrix(costs, count),
    "setcover": lambda: LSCP.from_cost_matrix(costs, standard),
    "maxcover": lambda: MCLP.from_cost_matrix(costs, weight, standard, count),
}[str(problem["model"])]

# The alarm ends the process wherever it is, building the model included.
signal.alarm(int(sys.argv[2]))
started = time.perf_counter()
model = build().solve(pulp.HiGHS(msg=False, gapRel=0), results=False)
seconds = time.perf_counter() - started
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
print(json.dumps({"objective": model.problem.objective.value(), "seconds": seconds, "peak_gb": peak}))
