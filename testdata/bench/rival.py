"""The reference job as a user would write it with NumPy and pandas: the rival in `make bench`.

It makes every check of the model anchor-block (square blocks, corrected basis,
default inputs) and writes the columns of cases.csv. Each step of the search is
one vectorised pass over the cases that are still open.

    rival.py OUT.csv [DEPTH_STEP]
"""

import sys

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Array = NDArray[np.float64]
Columns = dict[str, Array]

SIZES = [4, 6, 8, 10, 12, 14, 16, 18, 20, 24]
DIAMETERS = np.array([
    [4.8, 6.9, 9.05, 11.1, 13.2, 15.3, 17.4, 19.5, 21.6, 25.8],
    [4.5, 6.625, 8.625, 10.75, 12.75, 14, 16, 18, 20, 24],
])
WALL_RATIOS = [0, 0.1, 0.2, 0.3, 1 / 3, 0.4, 0.5, 0.6, 2 / 3, 0.7]
REDUCTIONS = {
    35: [0.353, 0.400, 0.448, 0.500, 0.518, 0.557, 0.623, 0.699, 0.757, 0.788],
    40: [0.250, 0.296, 0.346, 0.400, 0.420, 0.461, 0.531, 0.610, 0.670, 0.702],
}
DEGREES = np.arange(24.0)
FC, FY, COVER, DB, AB = 5000.0, 60000.0, 3.0, 0.625, 0.31
ROOT_FC = FC**0.5
LIMIT = 1 + 1e-9

# The rows of the ratios. Those from RULES on count toward the utilization only if they fail.
CHECKS = [
    "soil-capacity", "displacement", "punching-shear", "punching-shear-soil", "flexure", "one-way-shear",
    "tension-control", "soil-cover", "bar-spacing", "development",
]
RULES, CURED_BY_THICKNESS = 6, slice(2, 7)

NO_BLOCK = "a square block large enough would have less than 2 ft of soil above it; try shape=wide, a greater depth, or stronger backfill"
JOINTS = "; try a greater max_displacement, if the joints can open farther"
THICKENED = "no block passes at the thickness that its strength needs, so this one is thicker, for its weight"


def ceil(x: Array) -> Array:
    return np.ceil(x - 1e-9)


def spiral(friction: float) -> tuple[Array, Array]:
    """Returns Terzaghi's passive coefficient and the reach of its wedge, at each whole degree of wall friction."""
    phi, delta = np.radians(friction), np.radians(DEGREES)
    k, alpha = np.tan(phi), np.pi / 4 - phi / 2
    rankine = (1 + np.sin(phi)) / (1 - np.sin(phi))

    def wedge(turn: Array) -> tuple[Array, Array]:
        pole, first = -np.cos(alpha + turn) / np.sin(turn), np.cos(alpha) / np.sin(turn)
        last = first * np.exp(k * turn)
        xo, zo = pole * np.cos(alpha), pole * np.sin(alpha)
        xd, zd = (pole + last) * np.cos(alpha), (pole + last) * np.sin(alpha)
        sector = last**3 * (3 * k * np.cos(alpha) - np.sin(alpha)) - first**3 * (3 * k * np.cos(alpha + turn) - np.sin(alpha + turn))
        moment = sector / (27 * k * k + 3) - xo * xo / 3 + xd * zd / 2 * (2 * xd / 3 - xo) + rankine * zd * zd / 2 * (2 * zd / 3 - zo)
        arm = np.cos(delta) * (2 / 3 - zo) + np.sin(delta) * xo
        return np.where(arm > 0, 2 * moment / arm, np.inf), 2 * xd

    low, high = np.full(len(delta), 1e-3), np.full(len(delta), np.pi / 2)
    for _ in range(40):
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        rising = wedge(left)[0] < wedge(right)[0]
        low, high = np.where(rising, low, left), np.where(rising, right, high)
    kp, reach = wedge((low + high) / 2)
    return np.where(delta == 0, rankine, kp), np.where(delta == 0, np.sqrt(rankine), reach)


SPIRALS = {friction: spiral(friction) for friction in REDUCTIONS}


def on_spiral(friction: Array, delta: Array, column: int) -> Array:
    """Interpolates the coefficient (column 0) or the reach (column 1) at a wall friction in degrees."""
    return np.where(friction == 35, np.interp(delta, DEGREES, SPIRALS[35][column]), np.interp(delta, DEGREES, SPIRALS[40][column]))


def grid(depth_step: float) -> pd.MultiIndex:
    depths = np.round(3.5 + depth_step * np.arange(int(8.5 / depth_step + 1e-9) + 1), 6)
    axes = [["DIPS", "IPS"], SIZES, [9, 11, 13.5, 17], ["medium", "dense"], ["warm", "moderate", "cold"], ["full", "two-thirds"], depths]
    names = ["series", "size", "dr", "soil", "zone", "pressure", "depth_ft"]
    return pd.MultiIndex(levels=axes, codes=np.indices([len(a) for a in axes]).reshape(len(axes), -1), names=names)


def punching(od: Array, lb: Array) -> tuple[Array, Array, Array]:
    """Returns the depth in shear, its size factor and the punching strength."""
    dtb = lb / 2 - COVER - DB
    size_factor = np.minimum(1, np.sqrt(2 / (1 + dtb / 10)))
    bo = np.pi * (od + dtb)
    return dtb, size_factor, 0.75 * np.minimum(4, 2 + 40 * dtb / bo) * size_factor * ROOT_FC * bo * dtb


def survey(cases: pd.MultiIndex) -> Columns:
    """Returns what does not depend on the block."""
    series, size, _, soil, zone, pressure, _ = cases.codes
    od, dr = DIAMETERS[series, size], cases.get_level_values("dr").to_numpy(float)
    wall = np.pi * (od - od / dr) * od / dr
    thermal = np.array([110.0, 150, 180])[zone]
    force = (thermal + 0.8 * 1000 * np.array([1, 2 / 3])[pressure]) * wall
    restraints = ceil(force / 9000)
    rows = ceil(restraints / np.floor(np.pi * od / 7.95))
    lb = np.maximum(12, 2 * ceil(2.45 * rows + 2 * (rows - 1) + COVER))
    thin = np.arange(len(od))
    while thin.size:
        thin = thin[1.6 * force[thin] / punching(od[thin], lb[thin])[2] > LIMIT]
        lb[thin] += 2
    site = {"phi": [35.0, 40], "weight": [115.0, 125], "yp": [0.03, 0.02], "rf": [0.8, 0.85], "rough": [10.12, 18.25]}
    return {name: np.array(values)[soil] for name, values in site.items()} | {
        "od": od, "wall": wall, "force": force, "restraints": restraints, "rows": rows, "lb": lb,
        "depth": cases.get_level_values("depth_ft").to_numpy(float), "least": ceil(2 * (od / 12 + 2)) / 2,
        "peq": 2 * thermal / (0.45 * (dr - 1)),
    }


def check(p: Columns, hb: Array, lb: Array) -> tuple[Array, Columns]:
    """Returns the ratio of each check, and the results, for one block in each case."""
    od, force, weight = p["od"] / 12, p["force"], p["weight"]
    hole = np.pi * od * od / 4
    hs, net = p["depth"] + od / 2 - hb / 2, hb * hb - hole

    held = (weight * hs * hb + 150 * net + 59.9 * p["wall"] / 144 + 62.4 * (hole - p["wall"] / 144)) * lb / 12
    delta, phi = np.minimum(np.arctan(held / force), np.radians(22)), np.radians(p["phi"])
    cos = np.cos(delta)
    ka = np.cos(phi) ** 2 / (cos * (1 + np.sqrt(np.sin(phi + delta) * np.sin(phi) / cos)) ** 2)
    share = delta / phi
    kp = p["rough"] * np.where(p["phi"] == 35, np.interp(share, WALL_RATIOS, REDUCTIONS[35]), np.interp(share, WALL_RATIOS, REDUCTIONS[40]))
    kp = np.minimum(kp, on_spiral(p["phi"], np.degrees(delta), 0))
    e = hs / (hs + hb)
    e3 = e * e * e
    magnified = np.minimum(2, 1 + np.cbrt((kp - ka) ** 2) * (1.1 * e3 * e + 1.6 / 6) + 0.4 * (kp - ka) * e3 / 1.05)
    thrust = magnified * weight * (hs + hb / 2) * net * cos
    fs = kp * thrust / (force + ka * thrust)
    moved = p["yp"] * hb * 12 * (1 - p["rf"]) / (fs - p["rf"])

    q = force / net
    gradient = (force + ka * thrust) / net / (hs + hb / 2) - weight * ka
    dtb, size_factor, vc = punching(p["od"], lb)
    outside = np.maximum(0, hb * hb - np.pi * (od + dtb / 12) ** 2 / 4)
    qm, overhang = q + gradient * (od + hb) / 4, (hb - od) / 2
    mu = 1.6 * qm * overhang * hb * (od + overhang) / 2

    d, bw = lb - COVER - DB, 12 * (hb - od)
    rho = 0.85 * FC / FY * (1 - np.sqrt(np.maximum(0, 1 - 24 * mu / (0.9 * bw * d * d) / (0.85 * FC))))
    steel = np.maximum(np.maximum(rho, np.minimum(4 * rho / 3, 0.0033)) * bw * d, 0.0018 * lb * 12 * hb)
    room = bw / 2 - COVER - 1.5 - DB
    bars = 2 * ceil(np.maximum(np.maximum(steel / AB / 2, room / 18 + 1), 2))
    a = bars * AB * FY / (0.85 * FC * bw)
    spacing, available = np.maximum(DB, room / (bars / 2 - 1)), 6 * hb - COVER
    straight = np.maximum(12, 3 / 40 * FY * 1.3 * 0.8 * DB / (ROOT_FC * np.minimum(2.5, spacing / 2 / DB)))
    hooks = straight / available > LIMIT
    hooked = FY * np.where(spacing < 6 * DB, 1.6, 1) * 1.25 * (FC / 15000 + 0.6) / (55 * ROOT_FC) * DB**1.5
    plane = 12 * hb * dtb
    shear = 1.6 * (qm + gradient * dtb / 24) * np.maximum(0, overhang - dtb / 12) * hb

    ratios = np.stack([
        1.5 / fs, np.where(fs >= 1, moved / 0.5, 0), 1.6 * force / vc, 1.6 * q * outside / vc,
        mu / (0.9 * bars * AB * FY * (d - np.minimum(a, d) / 2) / 12),
        shear / (0.75 * np.minimum(5, 8 * size_factor * np.cbrt(bars * AB / plane)) * ROOT_FC * plane),
        a / 0.8 / (0.003 * d / (0.006 + FY / 29e6)), (2 + hb / 2) / (p["depth"] + od / 2),
        (DB + 1) / spacing, np.where(hooks, hooked, straight) / available,
    ])
    return ratios, {"hb": hb, "lb": lb, "fs": fs, "moved": moved, "delta": np.degrees(delta), "bars": bars, "hooks": hooks, "hs": hs, "cy": net * lb / 324}


def cause(ratios: Array) -> NDArray[np.int64]:
    worst = ratios.argmax(axis=0)
    return np.where((worst == 1) & (ratios[0] > LIMIT), 0, worst)


def keep(found: Columns, where: NDArray[np.int64], passes: NDArray[np.bool_], ratios: Array, results: Columns) -> None:
    results["ratio"], results["highest"] = ratios[:RULES].max(axis=0), ratios[:RULES].argmax(axis=0)
    for name, values in results.items():
        found[name][where[passes]] = values[passes]


def thicken(site: Columns, found: Columns, governs: NDArray[np.int64]) -> None:
    """Gives the cases without a block the square of least concrete at any thickness."""
    lacking = np.flatnonzero(np.isnan(found["hb"]))
    for hb in np.arange(2.5, 10.1, 0.5):
        left = lacking[(hb >= site["least"][lacking]) & ((2 + hb / 2) / (site["depth"][lacking] + site["od"][lacking] / 24) <= LIMIT)]
        lb, before = site["lb"][left], governs[left]
        while left.size:
            ratios, results = check({name: values[left] for name, values in site.items()}, np.full(len(left), hb), lb)
            cheaper = ~(results["cy"] * LIMIT >= found["cy"][left])
            passes = cheaper & (ratios <= LIMIT).all(axis=0)
            keep(found, left, passes, ratios, results | {"thickened": np.ones(len(left))})
            governs[left[passes]] = before[passes]
            going = cheaper & ~passes & (lb < 120)
            left, lb, before = left[going], lb[going] + 2, cause(ratios)[going]


def solve(site: Columns) -> tuple[Columns, NDArray[np.int64]]:
    """Returns the least block of each case, and the check that rules out the one before."""
    hb, lb = site["least"].copy(), site["lb"].copy()
    found = {name: np.full(len(hb), np.nan) for name in ["hb", "lb", "fs", "moved", "delta", "bars", "hooks", "hs", "cy", "ratio", "highest", "thickened"]}
    governs = np.full(len(hb), len(CHECKS))
    left = np.arange(len(hb))
    while left.size:
        ratios, results = check({name: values[left] for name, values in site.items()}, hb[left], lb[left])
        failed = ratios > LIMIT
        passes, thin = ~failed.any(axis=0), failed[CURED_BY_THICKNESS].any(axis=0) & (lb[left] < 120)
        keep(found, left, passes, ratios, results)
        small = ~passes & ~thin
        grown = left[small]
        governs[grown] = cause(ratios[:, small])
        lb[left[thin]] += 2
        hb[grown], lb[grown] = hb[grown] + 0.5, site["lb"][grown]
        covered = (2 + hb[grown] / 2) / (site["depth"][grown] + site["od"][grown] / 24) <= LIMIT
        left = np.concatenate([left[thin], grown[covered & (hb[grown] <= 10)]])
    thicken(site, found, governs)
    return found, governs


def tabulate(cases: pd.MultiIndex, site: Columns, found: Columns, governs: NDArray[np.int64]) -> pd.DataFrame:
    ok = ~np.isnan(found["hb"])

    def whole(values: Array) -> pd.arrays.IntegerArray:
        return pd.arrays.IntegerArray(np.nan_to_num(np.round(values)).astype(np.int64), np.isnan(values))

    bars, hb, lb = whole(found["bars"]), found["hb"], found["lb"]
    hook = found["hooks"] * np.where(17 * DB <= lb - 2 * COVER, 12 * DB + (3.5 * np.pi / 2 - 4) * DB, 2.5 + (3.5 * np.pi - 4) * DB)
    inches = 2 * found["bars"] * (12 * hb - 2 * COVER + 2 * hook) + 4 * (site["od"] + 6)
    return cases.to_frame(index=False).assign(
        status=pd.Categorical.from_codes(ok.astype(int), ["no-solution", "ok"]),
        block_size_ft=found["hb"], block_width_ft=found["hb"], thickness_in=whole(found["lb"]), axial_force_lb=whole(site["force"]),
        fs=found["fs"].round(2), displacement_in=found["moved"].round(2), wall_friction_deg=found["delta"].round(1),
        restraints=whole(site["restraints"]), restraint_rows=whole(site["rows"]), bars=bars,
        hooks=pd.Categorical.from_codes(np.nan_to_num(found["hooks"], nan=-1).astype(int), ["false", "true"]),
        concrete_cy=found["cy"].round(2), vertical_bars=bars, horizontal_bars=bars, soil_cover_ft=found["hs"].round(2),
        minimum_size_ft=site["least"], minimum_depth_ft=ceil(2 * np.maximum(3, 2 + (site["least"] - site["od"] / 12) / 2)) / 2,
        equivalent_pressure_psi=site["peq"].round(1), presumptive_size_ft=np.sqrt(site["force"] / 1000).round(1),
        backfill_reach_ft=ceil(10 * on_spiral(site["phi"], found["delta"], 1) * (found["hs"] + found["hb"])) / 10, band_bars=np.nan,
        steel_lb=whole(490 / 1728 * np.pi * DB * DB / 4 * inches), excavation_cy=((found["hs"] + hb) * (hb + 4) * (lb / 12 + 4) / 27).round(1),
        highest_check=pd.Categorical.from_codes(np.nan_to_num(found["highest"], nan=-1).astype(int), CHECKS), highest_load_case="", governing_load_case="",
        governs=pd.Categorical.from_codes(governs, [*CHECKS, "geometric-minimum"]), utilization=found["ratio"].round(3),
        note=pd.Categorical.from_codes(np.where(ok, np.where(found["thickened"] == 1, 2, -1), governs == CHECKS.index("displacement")), [NO_BLOCK, NO_BLOCK + JOINTS, THICKENED]),
    )


def main(path: str, depth_step: str = "0.008") -> None:
    cases = grid(float(depth_step))
    site = survey(cases)
    tabulate(cases, site, *solve(site)).to_csv(path, index=False)


if __name__ == "__main__":
    main(*sys.argv[1:])
