"""Small terrain tiles for tests."""

import numpy as np
import rasterio


def write_raster(path, cells, north, west, cell, crs="EPSG:4326", **options):
    """A GeoTIFF whose outer corner, not its first cell's centre, is at north and west."""
    cells = np.asarray(cells)
    layout = {"height": cells.shape[0], "width": cells.shape[1], "count": 1, "dtype": cells.dtype}
    transform = rasterio.Affine(cell, 0, west, 0, -cell, north)
    with rasterio.open(path, "w", "GTiff", crs=crs, transform=transform, **layout, **options) as file:
        file.write(cells, 1)
    return path


def write_plain(folder, height_m=100.0):
    """Level ground from 34° to 37° S and 148° to 151° E."""
    return write_raster(folder / "plain.tif", np.full((30, 30), height_m), -34, 148, 0.1)
