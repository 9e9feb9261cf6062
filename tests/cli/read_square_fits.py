"""Prints one image of a FITS file's second snapshot, with its first two axes and any history."""
import json
import sys

from astropy.io import fits
from astropy.wcs import WCS

with fits.open(sys.argv[1]) as file:
    file.verify("exception")
    image = file[sys.argv[2], 2]
    x, y = WCS(image.header).sub([1, 2]).pixel_to_world(3, 5)
    history = file["HISTORY"] if "HISTORY" in file else None
    print(json.dumps({
        "data": image.data.tolist(),
        "place_cm": [float(x.to_value("cm")), float(y.to_value("cm"))],
        "thomson": history.header["THOMSON"] if history else None,
        "redshifts": history.data["REDSHIFT"].tolist() if history else None,
    }).replace("NaN", "null"))
