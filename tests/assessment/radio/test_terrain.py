import zipfile

import numpy as np
import pytest
from pyproj import Transformer

from assessment.radio import rasters
from assessment.radio.geometry import destinations
from assessment.radio.p452 import Zone
from assessment.radio.terrain import open_terrain
from tests.assessment.ground import write_plain, write_raster

# Rises 1 m for each cell to the east and 10 m for each to the south.
SLOPE = np.add.outer(10.0 * np.arange(10), np.arange(10.0))


def heights(folder, *positions):
    return open_terrain(folder).heights_m(*np.array(positions, dtype=float).T)


def profiles(terrain, *pairs):
    return list(terrain.profiles(*np.array(pairs, dtype=float).T))


@pytest.mark.parametrize("block_cells", [3, 1280])
def test_heights_are_interpolated_between_cell_centres_across_blocks(tmp_path, monkeypatch, block_cells):
    monkeypatch.setattr(rasters, "BLOCK_CELLS", block_cells)
    write_raster(tmp_path / "a.TIF", SLOPE, -35, 149, 0.1)
    found = heights(tmp_path, (-35.05, 149.05), (-35.3, 149.3), (-35.95, 149.95), (-36.01, 149.5))
    assert found == pytest.approx([0, 27.5, 99, np.nan], nan_ok=True)


@pytest.mark.parametrize("nodata", [-32768, None])
def test_a_void_is_unknown_and_is_not_averaged_in(tmp_path, nodata):
    cells = SLOPE.astype("int16")
    cells[5, 5] = -32768
    write_raster(tmp_path / "a.tif", cells, -35, 149, 0.1, nodata=nodata)
    found = heights(tmp_path, (-35.55, 149.55), (-35.46, 149.46), (-35.35, 149.35))
    assert found == pytest.approx([np.nan, np.nan, 33], nan_ok=True)
    assert profiles(open_terrain(tmp_path), (-35.55, 149.1, -35.55, 149.9)) == []


def test_the_finest_tile_wins_and_a_coarser_one_fills_its_voids(tmp_path):
    write_plain(tmp_path, 100)
    write_raster(tmp_path / "z.tif", [[7.0, 7, np.nan, np.nan]] * 4, -35, 149, 0.01)
    assert heights(tmp_path, (-35.02, 149.01), (-35.02, 149.03)) == pytest.approx([7, 100])


def test_a_path_crosses_a_seam_but_not_a_missing_tile(tmp_path):
    for west in (149, 150, 152):
        write_raster(tmp_path / f"{west}.tif", np.full((10, 10), float(west)), -35, west, 0.1)
    [(pairs, ground)] = profiles(
        open_terrain(tmp_path), (-35.5, 150.5, -35.5, 152.5), (-35.5, 149.5, -35.5, 150.5)
    )
    assert list(pairs) == [1]
    assert set(ground.height_m.ravel()) == {149, 150}


@pytest.mark.parametrize("name", ["S36E149.hgt", "S36E149.hgt.zip", "S36E149.SRTMGL3.hgt.zip"])
def test_a_southern_srtm_tile_lies_north_of_its_name(tmp_path, name):
    data = np.repeat(np.arange(1201), 1201).astype(">i2").tobytes()
    if name.endswith(".zip"):
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            archive.writestr("S36E149.hgt", data)
    else:
        (tmp_path / name).write_bytes(data)
    found = heights(tmp_path, (-35, 149), (-35.25, 149.5), (-36, 150), (-36.5, 149.5))
    assert found == pytest.approx([0, 300, 1200, np.nan], nan_ok=True, abs=1e-6)


def test_a_tile_in_map_grid_coordinates(tmp_path):
    write_raster(tmp_path / "mga.tif", SLOPE, 6_100_000, 690_000, 1000, crs="EPSG:28355")
    position = Transformer.from_crs(28355, 4283).transform(693_500, 6_097_500)
    assert heights(tmp_path, position) == pytest.approx([23], abs=1e-3)


def test_new_tiles_and_labels_are_noticed(tmp_path):
    assert open_terrain(tmp_path).tiles == ()
    write_plain(tmp_path, 100)
    assert open_terrain(tmp_path) is open_terrain(tmp_path)
    assert heights(tmp_path, (-35, 149)) == [100]
    write_plain(tmp_path, np.float32(200))
    (tmp_path / "LABEL.txt").write_text("Invented\nground\n", encoding="utf-16")
    assert heights(tmp_path, (-35, 149)) == [200]
    assert open_terrain(tmp_path).label == "Invented ground"


def test_unreadable_files_are_named_and_the_rest_is_used(tmp_path):
    write_plain(tmp_path)
    (tmp_path / "text.tif").write_text("not a tile")
    write_raster(tmp_path / "nowhere.tif", SLOPE, -35, 149, 0.1, crs=None)
    cut_off = write_raster(tmp_path / "cut.tif", np.ones((100, 100)), -35, 149, 0.01)
    cut_off.write_bytes(cut_off.read_bytes()[:20_000])
    assert heights(tmp_path, (-35.9, 149.5)) == [100]
    assert open_terrain(tmp_path).problems == {
        "text.tif cannot be read",
        "cut.tif cannot be read",
        "nowhere.tif has no coordinate system",
    }


def test_zones_come_from_their_map_and_the_sea_bed_is_covered(tmp_path):
    write_plain(tmp_path, -40.0)
    zones = write_raster(tmp_path / "zones.tif", np.array([[4, 3, 1]], dtype="uint8"), -35, 148, 1)
    [(_, ground)] = profiles(open_terrain(tmp_path, zones), (-35.5, 148.5, -35.5, 150.5))
    assert list(dict.fromkeys(ground.zone[:, 0])) == [Zone.INLAND, Zone.COASTAL, Zone.SEA]
    assert list(ground.height_m[[0, -1], 0]) == [-40, 0]


def test_terrain_is_not_used_without_the_zones_that_were_asked_for(tmp_path):
    write_plain(tmp_path)
    terrain = open_terrain(tmp_path, tmp_path / "gone.tif")
    assert (terrain.tiles, terrain.problems) == ((), {"gone.tif cannot be read"})


def test_a_profile_follows_the_geodesic_alone_or_in_company(tmp_path):
    write_raster(tmp_path / "a.tif", SLOPE * 50, -30, 140, 1)
    terrain, long_path = open_terrain(tmp_path), (-31, 141, *destinations(-31, 141, 120, 700_000))
    [(_, alone)] = profiles(terrain, long_path)
    along = destinations(-31, 141, 120, alone.distance_km[:, 0] * 1000)
    assert alone.height_m[:, 0] == pytest.approx(terrain.heights_m(*along), abs=0.06)
    assert alone.distance_km[1] <= 0.1
    in_company = profiles(terrain, (-31, 141, -31.1, 141), long_path, long_path)
    assert [list(pairs) for pairs, _ in in_company] == [[0], [1, 2]]
    assert in_company[1][1].height_m[:, :1] == pytest.approx(alone.height_m)


def test_real_tiles_and_zones(reference):
    terrain = open_terrain(reference / "terrain", reference / "terrain/rcz_australia.tif")
    assert len(terrain.tiles) == 2
    assert terrain.heights_m(np.array([-35.2745]), np.array([149.09752])) == pytest.approx([810], abs=5)
    assert 0 < terrain.heights_m(np.array([-35.72]), np.array([174.3]))[0] < 400
    canberra_sydney_tasman = np.array([(-35.3, 149.1), (-33.87, 151.1), (-35, 153)]).T
    assert list(terrain.zones_at(*canberra_sydney_tasman)) == [Zone.INLAND, Zone.COASTAL, Zone.SEA]
