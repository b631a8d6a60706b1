"""ITU-R's validation cases, and another implementation's results at 3.5 GHz."""

import csv
import json

import numpy as np
import pytest

from assessment.radio.p452 import Link, Profile, Wave, diffraction_over, loss_db, predict


def columns_of(path):
    """A table's columns by their names without units, as arrays of numbers where they are numbers."""
    header, *rows = csv.reader(path.read_text().strip().splitlines())
    columns = {}
    for name, cells in zip(header, zip(*rows, strict=True), strict=True):
        try:
            columns[name.split("(")[0].strip()] = np.array(cells, dtype=float)
        except ValueError:
            columns[name.split("(")[0].strip()] = np.char.strip(cells)
    return columns


def repeated(values, times):
    return np.repeat(np.asarray(values)[:, np.newaxis], times, axis=1)


@pytest.fixture(scope="module")
def tabled_gas(reference):
    table = columns_of(reference / "propagation/gas-attenuation.csv")

    def at(pressure_hpa, temperature_c):
        def gas(f, rho):
            f, rho, pressure, temperature = (
                each[..., np.newaxis] for each in np.broadcast_arrays(f, rho, pressure_hpa, temperature_c)
            )
            matches = (table["f_GHz"] == f) & (np.abs(table["rho_g_m3"] - rho) < 1e-5)
            matches &= (table["press_hPa"] == pressure) & (table["temp_C"] == temperature)
            assert matches.any(axis=-1).all()
            return (table["gamma_o_dB_km"] + table["gamma_w_dB_km"])[matches.argmax(axis=-1)]

        return gas

    return at


def test_the_595_cases_of_itu_r_with_their_intermediate_values(reference, tabled_gas):
    folder, checked = reference / "propagation/p452-18", 0
    for results in sorted((folder / "results").glob("*.csv")):
        case = columns_of(results)
        cases = len(case["f"])
        ground = np.loadtxt(
            folder / "profiles" / results.name.replace("result", "profile"),
            delimiter=",",
            skiprows=1,
            usecols=(0, 1, 4, 2),
        )
        profile = Profile.of(*(repeated(column, cases) for column in ground.T))
        link = Link(
            frequency_ghz=case["f"],
            time_percent=case["p"],
            transmitter_height_m=case["htg"],
            receiver_height_m=case["hrg"],
            transmitter_latitude=case["phit_n"],
            transmitter_longitude=case["phit_e"],
            receiver_latitude=case["phir_n"],
            receiver_longitude=case["phir_e"],
            delta_n=case["DN"],
            n0=case["N0"],
            transmitter_gain_dbi=case["Gt"],
            receiver_gain_dbi=case["Gr"],
            vertical=case["pol"] == 2,
            transmitter_coast_km=case["dct"],
            receiver_coast_km=case["dcr"],
        )
        found = predict(profile, link, tabled_gas(case["press"], case["temp"]))
        values = found._asdict() | found.climate._asdict() | found.horizons._asdict()
        values |= found.surfaces._asdict() | {"dtot": profile.distance_km[-1], "b0": found.climate.beta0}
        values |= {"Lb0b": found.Lb0beta, "Ldsph": found.median.Ldsph, "Ld50": found.median.Ld}
        outputs = list(case)[list(case).index("ae") :]
        for name in set(outputs) - {"path", "DN", "N0"}:
            tolerance = 1e-4 if name in ("ae", "Ldsph", "Ld50", "Ldp") else 1e-5
            assert values[name] == pytest.approx(case[name], abs=tolerance), f"{name} in {results.name}"
        assert list(found.horizons.trans_horizon) == list(case["path"] == "Trans-Horizon")
        checked += cases
    assert checked == 595


def test_the_20_diffraction_cases_of_itu_r(reference):
    folder = reference / "propagation/p526-delta-bullington"
    cases = columns_of(folder / "cases.csv")
    assert len(cases["profile"]) == 20
    for index, name in enumerate(cases["profile"]):
        ground = columns_of(folder / name)
        found = diffraction_over(
            Profile.of(ground["d_km"], ground["h_m"]),
            cases["htg_m"][index],
            cases["hrg_m"][index],
            radius_km=8500,
            wave=Wave(cases["f_GHz"][index], vertical=False, omega=0),
        )
        for symbol, value in found._asdict().items():
            assert value == pytest.approx(cases[f"{symbol}_dB"][index], abs=0.01), f"{symbol} in row {index}"


def test_the_180_cases_at_3500_mhz_with_tabled_and_fitted_gases(reference, tabled_gas):
    checked = 0
    for path in json.loads((reference / "propagation/cases-3500mhz.json").read_text()):
        profile = Profile.of(path["d_km"], path["h_m"], path["zone"])
        for case in path["cases"]:
            link = Link(
                frequency_ghz=case["f_GHz"],
                time_percent=case["p_pct"],
                transmitter_height_m=case["htg_m"],
                receiver_height_m=case["hrg_m"],
                transmitter_latitude=path["tx_lat"],
                transmitter_longitude=path["tx_lon"],
                receiver_latitude=path["rx_lat"],
                receiver_longitude=path["rx_lon"],
                delta_n=path["DN"],
                n0=path["N0"],
                transmitter_gain_dbi=path["Gt"],
                receiver_gain_dbi=path["Gr"],
                vertical=case["pol"] == 2,
                transmitter_coast_km=path["dct_km"],
                receiver_coast_km=path["dcr_km"],
            )
            tabled_db = predict(profile, link, tabled_gas(path["press_hPa"], path["temp_C"])).Lb
            assert tabled_db == pytest.approx(case["Lb_dB"], abs=1e-5), path["name"]
            assert loss_db(profile, link) == pytest.approx(case["Lb_dB"], abs=0.001), path["name"]
            checked += 1
    assert checked == 180
