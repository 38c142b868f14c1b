"""The whole-building analysis beside PyNiteFEA: plain walls as a frame, and `flats` as shells.

Each side builds its own model of the same building, and solves the wind cases.
"""

import math
from collections.abc import Iterator

import numpy as np

from benchmarks import shells
from benchmarks.measure import Row, medians
from calcs.analysis import kinds
from calcs.analysis.response import Response
from calcs.analysis.structure import Structure
from calcs.calculation import workbook
from calcs.job import job_folder, read_source, validate
from calcs.loads.gravity import Gravity
from calcs.workbook import Workbook
from tests.walls import pynite_model
from tests.walls.layouts import SKEW

_NOT_ALIKE = "The two models are not of the same building."


def analysed(book: Workbook) -> Response:
    """From the walls to the forces in every member, pier and lintel."""
    kinds.KEPT.clear()
    response = Structure(book.model).solve(
        Gravity(book.model, book.job.loading), book.horizontal_cases
    )
    response.members()
    return response


def _frame() -> Row:
    book = workbook(SKEW.job())
    _, moment = pynite_model.wall_forces(pynite_model.solved(SKEW), SKEW.walls[0], 0)
    response = analysed(book)
    M = dict(zip(response.cases, np.abs(response.M[:, 0, 0]), strict=True))
    if not math.isclose(M["W_Y"] + M["T_Y"], moment, rel_tol=0.02):
        raise RuntimeError(_NOT_ALIKE)
    times = medians([lambda: analysed(book), lambda: pynite_model.solved(SKEW)], 9)
    return Row("The analysis of five plain walls", "a frame in PyNiteFEA", *times, 1 / 20)


def _flats() -> Row:
    book = workbook(validate(read_source(job_folder(None, "flats"))))
    response, winds = analysed(book), {c: book.horizontal_cases[c].loads for c in ("W_X", "W_Y")}

    def peer() -> None:
        sways = shells.roof_sways(book.model, winds)
        for axis, case in enumerate(winds):
            ours = response.sway[response.cases.index(case), axis, -1]
            if not math.isclose(ours, sways[case][axis], rel_tol=0.1):
                raise RuntimeError(_NOT_ALIKE)

    times = medians([lambda: analysed(book), peer], 3)
    return Row("The analysis of `flats`", "shells in PyNiteFEA", *times, 1 / 100)


def rows() -> Iterator[Row]:
    yield _frame()
    yield _flats()
