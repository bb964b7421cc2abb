import pytest
from matplotlib.figure import Figure


@pytest.fixture
def drawn(monkeypatch):
    """The panels of each picture that a report saves."""
    pictures, save = [], Figure.savefig

    def noting(figure, *arguments, **options):
        pictures.append(figure.axes)
        save(figure, *arguments, **options)

    monkeypatch.setattr(Figure, "savefig", noting)
    return pictures
