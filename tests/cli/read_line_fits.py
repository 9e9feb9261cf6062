"""Prints a line's luminosity as its header, its cube and its image of the sky each give it, in erg/s."""
import json
import sys

import numpy as np
from astropy import units
from astropy.io import fits
from astropy.wcs import WCS

with fits.open(sys.argv[1]) as file:
    file.verify("exception")
    cube, sky = file[sys.argv[2], 1], file["SKY_" + sys.argv[2], 1]
    polar, azimuthal, radial = cube.data.shape
    edges = np.arange(radial + 1) * cube.header["CDELT1"] * units.Unit(cube.header["CUNIT1"])
    volumes = 4 * np.pi / 3 * np.diff(edges**3) / (polar * azimuthal)
    power = cube.data * units.Unit(cube.header["BUNIT"], format="fits") * volumes
    corner = WCS(sky.header).pixel_to_world(-0.5, sky.data.shape[0] - 0.5)
    print(json.dumps({
        "line": sky.header["LINE"],
        "header": sky.header["LUMIN"],
        "cube": power.sum().to_value("erg/s"),
        "sky": (sky.data.sum() * units.Unit(sky.header["BUNIT"], format="fits")).to_value("erg/s"),
        "corner_pc": [round(float(each.to_value("pc")), 6) for each in corner],
    }))
