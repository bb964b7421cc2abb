"""Names in any script, in the pictures of reports."""

import re

import pytest

from response_planner.algorithms.reports.charts import picture
from support.layers import Run, points

NAMES = ["北京站", "محطة الشمال", "תחנה 3", "दिल्ली", "<b>東$京$</b>"]


@pytest.mark.filterwarnings("error:Glyph")
def test_a_map_hands_other_scripts_to_the_browser(village, tmp_path):
    names = [*NAMES, "Peñón", "Москва"]
    village["SITES"] = points("lots", [(2000 * k, 0) for k in range(len(names))], name=names)
    Run("evaluate", **village, MAX_MINUTES=5, REPORT=str(tmp_path / "report.html"))
    laid_over = re.findall(r"<text [^>]*>&#x2068;(.*)&#x2069;</text>", (tmp_path / "report.html").read_text("utf-8"))
    assert laid_over == [*NAMES[:-1], "&lt;b&gt;東$京$&lt;/b&gt;"]


@pytest.mark.filterwarnings("error:Glyph")
def test_ticks_titles_and_legends_are_set_in_their_places():
    def draw(axes):
        axes.plot([0, 1], label="图例")
        axes.set_yticks([0, 1], ["下", "الأعلى"])
        axes.set(xlabel="横", ylabel="纵")
        axes.legend()

    drawn = picture(draw)
    lines = {line.text: line for line in drawn.lettering}
    assert len(drawn.lettering) == len(lines) == 5
    assert all(0 <= line.x < drawn.width and 0 < line.y < drawn.height for line in lines.values())
    low, high = lines["下"], lines["الأعلى"]
    assert (low.anchor, low.x + low.shift) == ("end", pytest.approx(high.x + high.shift))
    assert high.y < low.y < lines["横"].y
    assert lines["纵"].angle == 90
