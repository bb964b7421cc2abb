"""What a release wrote from the demo town still opens, and gives that release's answers."""

import gzip
import re
import zipfile

import pytest

from release import desktop, layers, pins
from release.answers import CASES, answers_of
from release.breaks import answer_breaks


@pytest.mark.usefixtures("quick_tuning")
@pytest.mark.parametrize(("release", "case"), pins.each("answers"))
def test_answers(release, case, files):
    assert list(answer_breaks(pins.load(release, "answers")[case], answers_of(case, files))) == []


@pytest.mark.parametrize("release", pins.RELEASES[1:])
def test_every_algorithm_has_an_answer(release):
    answered = {case.split()[0] for name in ("answers", "figures") for case in pins.load(release, name)}
    assert set(pins.load(release, "toolbox")["algorithms"]) - answered == set()


@pytest.mark.parametrize("release", pins.RELEASES[:1])
def test_a_changed_file_changes_the_answers(release, files):
    header, *rows = (files / "matrix.csv").read_text("utf-8").splitlines()
    slower = [f"{ids},{float(minutes) * 1.001}" for ids, minutes in (row.rsplit(",", 1) for row in rows)]
    (files / "matrix.csv").write_text("\n".join([header, *slower]), "utf-8")
    case = "pmedian on the matrix"
    assert "OBJECTIVE was" in " ".join(answer_breaks(pins.load(release, "answers")[case], answers_of(case, files)))


@pytest.mark.parametrize("release", pins.RELEASES)
def test_every_file_is_read(release, files):
    named = [f"{case} {CASES[case][0]}" for case in pins.load(release, "answers")]
    cases = layers.cases()
    named += [str(cases[case]) for case in pins.load(release, "layers")]
    for project in (name for pinned, name in pins.each("projects") if pinned == release):
        named += [project, *desktop.LAYERS.values()]
    # The areas are read from their copy in the study.
    assert {file.stem for file in files.iterdir() if f"{file.stem}." not in " ".join(named)} <= {"areas"}


@pytest.mark.parametrize("release", pins.RELEASES)
def test_no_file_names_the_machine_that_wrote_it(release, files):
    for file in files.iterdir():
        content = file.read_bytes()
        if file.suffix == ".gz":
            content = gzip.decompress(content)
        elif zipfile.is_zipfile(file):
            with zipfile.ZipFile(file) as archive:
                content = b"".join(map(archive.read, archive.namelist()))
        assert not re.search(rb"/(tmp|home|root|work|Users|usr)/|[A-Z]:\\Users|<author>\w", content), file.name
