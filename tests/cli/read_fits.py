"""Prints what astropy finds in the second snapshot of a FITS file."""
import json
import sys

from astropy import units
from astropy.io import fits
from astropy.wcs import WCS

with fits.open(sys.argv[1]) as file:
    file.verify("exception")
    density = file["DENSITY", 2]
    header = density.header
    radius = WCS(header).sub([1]).pixel_to_world(30)
    print(json.dumps({
        "shape": file["IONISED_FRACTION", 2].data.shape,
        "time_myr": (header["TIME"] * units.s).to_value("Myr"),
        "density_m3": (density.data * units.Unit(header["BUNIT"], format="fits")).to_value("m-3").tolist(),
        "radius_pc_of_cell_30": float(radius.to_value("pc")),
        "scenario": json.loads(file["SCENARIO"].data["JSON"][0]),
    }))
