"""Design values of concrete and reinforcement, and the choice of bars."""

from math import ceil, log, pi
from typing import Any

from calcs.inputs import Inputs, field
from calcs.sheet import formula
from calcs.units.display import amount
from calcs.units.kinds import Modulus, Size, SteelArea, Stress
from calcs.units.si import GPa, MPa


def steel_strength_field() -> Any:
    return field("Yield strength of bars", "500 MPa", symbol="f_yk", ge="400 MPa", le="600 MPa")


def poisson_field() -> Any:
    return field("Poisson's ratio", 0.2, symbol="nu", ge=0, lt=0.5)


class MaterialFactors(Inputs):
    """The table `materials` of a national annex."""

    gamma_c: float = field("Partial factor for concrete", symbol="gamma_c", ge=1)
    gamma_s: float = field("Partial factor for reinforcement", symbol="gamma_s", ge=1)
    gamma_M0: float = field("Partial factor for structural steel", symbol="gamma_M0", ge=1)
    alpha_cc: float = field("Long-term factor on concrete strength", symbol="alpha_cc", gt=0, le=1)
    alpha_ct: float = field("Long-term factor on tensile strength", symbol="alpha_ct", gt=0, le=1)


@formula("EN 1992-1-1:2004, 3.1.6, Eq. (3.15)")
def concrete_design_strength(alpha_cc: float, f_ck: Stress, gamma_c: float) -> Stress:
    # Design strength of concrete
    f_cd = alpha_cc * f_ck / gamma_c
    return f_cd


@formula("EN 1992-1-1:2004, 3.2.7")
def steel_design_strength(f_yk: Stress, gamma_s: float) -> Stress:
    # Design strength of reinforcement
    f_yd = f_yk / gamma_s
    return f_yd


@formula("EN 1992-1-1:2004, Table 3.1")
def concrete_modulus(f_ck: Stress) -> Modulus:
    # Secant modulus of concrete
    E_cm = 22 * GPa * ((f_ck + 8 * MPa) / (10 * MPa)) ** 0.3
    return E_cm


@formula("EN 1992-1-1:2004, Table 3.1")
def concrete_tensile_strength(alpha_ct: float, f_ck: Stress, gamma_c: float) -> Stress:
    # Mean tensile strength
    f_ctm: Stress = (
        0.3 * MPa * (f_ck / MPa) ** (2 / 3)
        if f_ck <= 50 * MPa
        else 2.12 * MPa * log(1 + (f_ck + 8 * MPa) / (10 * MPa))
    )
    # Design tensile strength [Eq. (3.16)]
    f_ctd = alpha_ct * 0.7 * f_ctm / gamma_c
    return f_ctd


@formula("EN 1992-1-1:2004, 6.2.2(6), Eq. (6.6N)")
def cracked_strength_factor(f_ck: Stress) -> float:
    # Strength of concrete cracked in shear
    nu = 0.6 * (1 - f_ck / (250 * MPa))
    return nu


@formula("Geometry")
def bar_choice(A_s: SteelArea, phi: Size) -> tuple[float, SteelArea]:
    # Area of one bar
    A_bar: SteelArea = pi * phi**2 / 4
    # Number of bars
    n_bars = ceil(A_s / A_bar)
    # Their area
    A_s_bars = n_bars * A_bar
    return n_bars, A_s_bars


def bars_text(count: float, diameter: float) -> str:
    """Bars as a drawing calls them up: 3 T25."""
    return f"{count:.0f}\u00a0T{amount(diameter * 1e3)}"
