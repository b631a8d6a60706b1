import csv

import pytest
import shapefile
import shapely
from hypothesis import given
from hypothesis import strategies as st

from clearband.errors import BadInput
from registry.hcis import area_holds, area_outline, cell_at, parse_cells

# A degree is never longer than this, so a distance in degrees times this is never too small.
METRES_PER_DEGREE = 111_700


def rows(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def test_the_datum_shift_decides_the_cell():
    assert area_holds(["NV7J"], -33.498476, 151.362339)
    assert not area_holds(["NV7F"], -33.498476, 151.362339)


def test_a_cell_of_any_level_holds_its_children():
    cell = cell_at(-35.3, 149.1)
    assert cell.startswith("MW5E")
    assert all(area_holds(f"AO1, {cell[:length]}", -35.3, 149.1) for length in range(2, 8))


def test_a_position_beyond_the_grid_is_in_no_area():
    assert cell_at(-29.03, 167.95) is None
    assert not area_holds("NV", 149.1, -35.3)


@given(st.floats(-45, -11), st.floats(113, 153), st.integers(2, 7))
def test_the_outline_of_the_cell_at_a_position_holds_it(latitude, longitude, length):
    outline = area_outline([cell_at(latitude, longitude)[:length]])
    assert outline.distance(shapely.Point(longitude, latitude)) * METRES_PER_DEGREE < 0.1


def test_neighbouring_cells_of_mixed_levels_join_without_a_seam():
    outline = area_outline("NV7J, nv7k1,NV7K4  NV7K7")
    assert outline.geom_type == "Polygon"
    assert outline.area == pytest.approx(0.25 * (0.25 + 1 / 12), rel=1e-3)


@pytest.mark.parametrize("cell", ["N", "OV", "NV0", "NV7Q", "NV7M4Z", "NV7M4AM"])
def test_a_bad_cell_is_named(cell):
    with pytest.raises(BadInput, match=cell):
        parse_cells(["NV7", cell])


def test_published_polygons_are_matched_within_10_m(reference):
    folder = reference / "register/hcis"
    with shapefile.Reader(folder / "licence_areas_gda94.shp") as reader:
        published = [shapely.geometry.shape(shape) for shape in reader.shapes()]
    areas = rows(folder / "licence_areas_gda94_cells.csv")
    assert len(areas) == 31
    for area, polygon in zip(areas, published, strict=True):
        outline = area_outline(area["AREA_DESCRIPTION"])
        assert outline.hausdorff_distance(polygon) * METRES_PER_DEGREE < 10, area["AREA_CODE"]


def test_published_corners_are_matched(reference):
    for row in rows(reference / "register/hcis/cell_corners.csv"):
        corner = shapely.Point(float(row["ACMA_NW_LON_GDA94"]), float(row["ACMA_NW_LAT_GDA94"]))
        vertices = shapely.MultiPoint(area_outline(row["HCIS_ID"]).exterior.coords)
        assert vertices.distance(corner) * METRES_PER_DEGREE < 10


def test_every_licence_area_of_2022_decodes(reference):
    areas = rows(reference / "register/licence-areas-2022/auth_spectrum_area.csv")
    for cells in {area["AREA_DESCRIPTION"] for area in areas}:
        outline = area_outline(cells)
        inside = outline.representative_point()
        assert outline.is_valid
        assert area_holds(cells, inside.y, inside.x)
