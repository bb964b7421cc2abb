import numpy as np
import shapely

from support.layers import TEMPORARY, Run, layer
from support.measure import measured


def generated_region(count, spacing):
    """Ragged isochrones of 600 vertices and about 5 km radius on a grid, with 500 population points each."""
    rng = np.random.default_rng(0)
    angle = np.linspace(0, 2 * np.pi, 600, endpoint=False)
    centres = np.column_stack(np.divmod(np.arange(count), 10)) * spacing
    radii = [0.045 * (1 + 0.15 * np.sin(7 * angle + rng.random() * 7) + 0.02 * rng.random(600)) for _ in centres]
    rings = centres[:, None] + np.array(radii)[..., None] * np.column_stack((np.cos(angle), np.sin(angle)))
    homes = centres.repeat(500, axis=0) + rng.uniform(-0.05, 0.05, (500 * count, 2))
    return {
        "ISOCHRONES": layer("reach", "Polygon", shapely.to_wkt(shapely.polygons(rings)).tolist()),
        "DEMAND": layer("homes", "Point", shapely.to_wkt(shapely.points(homes)).tolist()),
    }


def test_time_follows_the_overlapping_pairs():
    outputs = dict.fromkeys(("OUTPUT_PAIRS", "OUTPUT_BASES", "OUTPUT_ZONES"), TEMPORARY)
    Run("substitution", **generated_region(2, 1), **outputs)
    print()
    first = None
    for count, spacing in ((50, 0.06), (200, 0.06), (800, 0.06), (200, 0.2), (200, 0.03)):
        region = generated_region(count, spacing)
        run = measured(lambda region=region: Run("substitution", **region, **outputs))
        pairs = run.result["OUTPUT_PAIRS"].featureCount()
        first = first or run
        print(
            f"{count} isochrones, {500 * count:,} points, {pairs:,} of {count * (count - 1):,} pairs overlap: "
            f"{run.seconds / first.seconds:.1f}x the first ({run.seconds:.1f} s), peak {run.peak_gb:.2f} GB"
        )
        assert 0 < run.result["COVERED_POPULATION"] <= 500 * count
        assert run.peak_gb < 2
