"""Dates that only their column, or the rest of the file, can explain."""

import random
from datetime import datetime, timedelta

import pytest

from response_planner.core.errors import InputError
from response_planner.core.tables.dates import DateOrder
from response_planner.core.tables.habits import Habits
from response_planner.core.tables.table import Table


def calls(days, start=datetime(2024, 3, 1, 0, 7)):
    return [start + timedelta(minutes=288 * k) for k in range(5 * days)]


def read(cells, order=DateOrder.DETECT):
    """The moments, and the warnings."""
    habits, said = Habits("t", date_order=order, read_all=lambda: {"t": cells}), []
    habits.warn = said.append
    table = Table("t", list(range(len(cells))), {"t": cells}, [], habits=habits)
    return table.moments("t").wall.tolist(), " ".join(said)


def written(moments, form):
    return [moment.strftime(form) for moment in moments]


def swapped(moments, typed):
    early = (lambda at: at.replace(month=at.day, day=at.month)) if typed else (lambda at: f"{at:%m/%d/%Y %H:%M}")
    return [early(at) if at.day < 13 else f"{at:%d/%m/%Y %H:%M}" for at in moments]


def shuffled(moments):
    return random.Random(1).sample(moments, len(moments))


@pytest.mark.parametrize("typed", [True, False])
@pytest.mark.parametrize("moments", [calls(31), calls(31)[::-1], calls(75), calls(366)])
def test_days_that_a_spreadsheet_swapped_are_turned_back(moments, typed):
    found, said = read(swapped(moments, typed))
    assert found == moments
    assert "turned back" in said


@pytest.mark.parametrize("days", [31, 366])
def test_the_types_of_cells_prove_a_swap_in_any_order(days):
    moments = shuffled(calls(days, datetime(2024, 1, 1, 0, 7)))
    assert read(swapped(moments, typed=True))[0] == moments


@pytest.mark.parametrize("cells", [swapped(shuffled(calls(31)), typed=False), swapped(calls(12), typed=True)])
def test_a_likely_swap_is_named(cells):
    found, said = read(cells)
    assert len({moment.month for moment in found}) == 12
    assert "seem swapped" in said


@pytest.mark.parametrize("form", ["%d/%m/%y %H:%M", "%m/%d/%y %H:%M", "%d.%m.%Y %H:%M", "%Y-%m-%d %H:%M"])
def test_sound_logs_are_left_alone(form):
    chance = random.Random(2)
    for _ in range(60):
        last = datetime(chance.randint(2001, 2030), chance.randint(1, 12), chance.randint(13, 28), 23)
        days = chance.choice([1, 3, 20, 60, 400, 3000])
        moments = [last, *(last - timedelta(minutes=chance.randrange(1440 * days)) for _ in range(60))]
        moments = sorted(moments) if chance.random() < 0.5 else moments
        assert read(written(moments, form)) == (moments, "")


def test_a_sound_month_with_its_later_days_as_text():
    assert read([at if at.day < 13 else f"{at:%d/%m/%Y %H:%M}" for at in calls(31)]) == (calls(31), "")


@pytest.mark.parametrize("moments", [calls(6), calls(400), calls(1500), calls(9, datetime(1999, 3, 1))])
@pytest.mark.parametrize("form", ["%y/%m/%d %H:%M", "%y-%m-%d %H:%M"])
def test_the_year_first(moments, form):
    found, said = read(written(moments, form))
    assert found == moments
    assert "read with the year first" in said
    assert read(written(moments, form), DateOrder.YEAR_FIRST) == (moments, "")


@pytest.mark.parametrize("months", [[12], range(1, 13)])
def test_a_table_by_year_or_month_keeps_its_year_last(months):
    moments = [datetime(year, month, 15) for year in range(2019, 2025) for month in months] * 3
    found, said = read(written(moments, "%d/%m/%y"))
    assert found == moments
    assert "Set DATE_ORDER" in said


@pytest.mark.parametrize("form", ["%m%d%Y%H%M", "%d%m%Y%H%M", "%m%d%Y%H%M%S", "%m%d%Y %H:%M", "%m%d%Y", "%Y%m%d%H%M"])
def test_dates_without_marks(form):
    cells = written(calls(50, datetime(2024, 1, 1, 0, 7)), form)
    right = [datetime.strptime(cell, form) for cell in cells]
    assert read(cells)[0] == right
    assert read([float(cell) if cell.isdecimal() else cell for cell in cells])[0] == right


def test_dates_without_marks_may_need_their_order():
    with pytest.raises(InputError, match="DATE_ORDER"):
        read(["03112024"])
    assert read(["03112024"], DateOrder.MONTH_FIRST)[0] == [datetime(2024, 3, 11)]


@pytest.mark.parametrize(
    "names",
    [
        "jan feb mrt apr mei jun jul aug sep okt nov dec",
        "januari februari maart april mei juni juli augustus september oktober november december",
        "Jänner Feb. Mrz Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.",
        "janv. févr. mars avr. mai juin juil. aout sept. oct. nov. déc.",
        "gen feb mar apr mag giu lug ago set ott nov dic",
        "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
        "gener febrer març abril maig juny juliol agost setembre octubre novembre desembre",
        "januar februar marts april maj juni juli august september oktober november desember",
    ],
)
def test_month_names(names):
    found, _ = read([f"21 {name} 2024 14:05" for name in names.split()])
    assert found == [datetime(2024, month, 21, 14, 5) for month in range(1, 13)]


@pytest.mark.parametrize(
    "text",
    [
        "dinsdag 12 maart 2024 om 14:05 uur",
        "Di., 12. März 2024 um 14:05 Uhr",
        "mar. 12 mars 2024 à 14h05",
        "martedì 12 marzo 2024 alle ore 14:05",
        "terça-feira, 12 de março de 2024 às 14:05",
        "tirsdag den 12. marts 2024 kl. 14:05",
    ],
)
def test_weekdays_and_small_words(text):
    assert read([text])[0] == [datetime(2024, 3, 12, 14, 5)]


def test_an_unknown_spelling_is_not_blamed_on_the_order():
    with pytest.raises(InputError, match="not a date in any spelling that is known"):
        read(["11 maaliskuuta 2024", "12 maaliskuuta 2024"])
    with pytest.raises(InputError, match="check DATE_ORDER"):
        read(["13/03/2024", "14/03/2024"], DateOrder.MONTH_FIRST)


def test_a_12_hour_clock_without_am_or_pm_is_named():
    moments = [datetime(2024, 3, 14, hour) for hour in range(24)]
    assert "12-hour clock" in read(written(moments, "%Y-%m-%d %I:%M"))[1]
    assert not read(written(moments[:13] * 2, "%Y-%m-%d %H:%M"))[1]
