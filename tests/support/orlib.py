"""Readers for the published benchmark instances."""

import csv

import numpy as np
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import cdist


def published(data, family, instance):
    with open(data / "benchmarks" / family / "optima.csv") as table:
        return next(row for row in csv.DictReader(table) if row["instance"] == instance)


def _numbers(data, family, instance):
    return np.array((data / "benchmarks" / family / f"{instance}.txt").read_text().split(), dtype=float)


def pmed(data, instance):
    numbers = _numbers(data, "pmed", instance).astype(int)
    edges = np.zeros((numbers[0], numbers[0]))
    for i, j, cost in numbers[3:].reshape(-1, 3):
        edges[i - 1, j - 1] = edges[j - 1, i - 1] = cost
    return shortest_path(edges), int(numbers[2])


def pmedcap(data, instance):
    numbers = _numbers(data, "pmedcap", instance)
    points = numbers[5:].reshape(-1, 4)
    return np.floor(cdist(points[:, 1:3], points[:, 1:3])), int(numbers[3]), numbers[4], points[:, 3]


def scp(data, instance):
    """Times of 1 where a column covers a row, and the columns' costs."""
    numbers = iter(_numbers(data, "scp", instance).astype(int))
    rows, columns = next(numbers), next(numbers)
    cost = [next(numbers) for _ in range(columns)]
    times = np.full((columns, rows), np.inf)
    for row in range(rows):
        for _ in range(next(numbers)):
            times[next(numbers) - 1, row] = 1
    return times, cost


def cap(data, instance):
    """Times that are the cost of a unit of demand; then demands, capacities and fixed costs."""
    numbers = _numbers(data, "cap", instance)
    count = int(numbers[0])
    sites, customers = numbers[2 : 2 + 2 * count].reshape(-1, 2), numbers[2 + 2 * count :].reshape(-1, count + 1)
    return (customers[:, 1:] / customers[:, :1]).T, customers[:, 0], sites[:, 0], sites[:, 1]


def tsplib(data, instance):
    text = (data / "benchmarks" / "tsplib" / f"{instance}.tsp").read_text()
    xy = np.array(text.split("NODE_COORD_SECTION")[1].replace("EOF", "").split(), dtype=float).reshape(-1, 3)[:, 1:]
    return np.floor(cdist(xy, xy))


def cpmp(data, instance):
    numbers = _numbers(data, "cpmp", instance)
    points = numbers[2:].reshape(-1, 4)
    return cdist(points[:, :2], points[:, :2]), int(numbers[1]), points[:, 2], points[:, 3]
