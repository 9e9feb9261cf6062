"""Writes the clean map and spectrum again, in the layouts that NumPy and astropy give them."""
import gzip
import sys

import numpy as np
from astropy.io import fits
from astropy.table import Table

samples, out = sys.argv[1:]
gas = np.loadtxt(f"{samples}/clean-map.csv", delimiter=",")
counts = np.round(100 * gas)

np.save(f"{out}/map-big-endian.npy", gas.astype(">f4"))
np.save(f"{out}/map-fortran.npy", np.asfortranarray(gas))
np.save(f"{out}/map-one-plane.npy", gas[None])
with open(f"{out}/map-version-2.npy", "wb") as file:
    np.lib.format.write_array(file, gas, version=(2, 0))
cube = np.stack([np.ones_like(gas), gas, 2 * gas])
np.save(f"{out}/cube-fortran.npy", np.asfortranarray(cube))
fits.writeto(f"{out}/cube.fits", cube[:, ::-1])


def image(data, unit, name, x_step=1.0):
    header = fits.Header({"BUNIT": unit, "CDELT1": x_step, "CDELT2": 1.0, "CUNIT1": "pc", "CUNIT2": "pc"})
    return fits.ImageHDU(data[::-1].copy(), header, name=name)


scaled = image(counts, "cm**-3", "DENSITY")
scaled.scale("int16", bscale=0.5, bzero=300)
fits.HDUList([fits.PrimaryHDU(), image(1e4 * gas, "K", "T"), scaled]).writeto(f"{out}/map-scaled.fits")
fits.HDUList([fits.PrimaryHDU(), image(1e6 * counts[:, ::-1], "m-3", "N", -1.0)]).writeto(f"{out}/map-mirrored.fits.gz")
fits.HDUList([fits.PrimaryHDU(), image(counts.astype("u2"), "1 / cm3", "N")]).writeto(f"{out}/map-unsigned.fits")

energy, f_nu = np.loadtxt(f"{samples}/clean-spectrum.csv", delimiter=",", skiprows=1).T
angstroms = 12398.42 / energy
f_lambda = f_nu * energy**2
table = Table([angstroms, f_lambda], names=["wavelength", "flux"], units=["Angstrom", "erg / (s cm2 Angstrom)"])
table.write(f"{out}/spectrum-table.fits")
table.write(f"{out}/spectrum-commas.ecsv", delimiter=",")
table.write(f"{out}/spectrum-ipac.tbl", format="ipac")


def columns(forms, arrays):
    names = [("WAVELENGTH", "ANGSTROM"), ("g40", "FLAM"), ("g45", "FLAM")]
    return [fits.Column(name, form, unit, array=array) for (name, unit), form, array in zip(names, forms, arrays)]


atlas = [angstroms, 0 * f_lambda, f_lambda]
fits.BinTableHDU.from_columns(columns("DEE", atlas)).writeto(f"{out}/spectrum-atlas.fits")
fits.TableHDU.from_columns(columns(["E15.7", "E15.7", "D20.9"], atlas)).writeto(f"{out}/spectrum-text.fits")
fits.BinTableHDU.from_columns(columns([f"{len(energy)}D"] * 3, [[a] for a in atlas])).writeto(f"{out}/spectrum-row.fits")
even = np.arange(105.0, 2000, 5)
line = np.exp(np.interp(even, angstroms[::-1], np.log(f_lambda[::-1])))
header = fits.Header({"CRPIX1": 2, "CRVAL1": 11.0, "CDELT1": 0.5, "CUNIT1": "nm", "CTYPE1": "WAVE", "BUNIT": "W m-2 nm-1"})
fits.writeto(f"{out}/spectrum-line.fits", line, header)
np.save(f"{out}/spectrum-pair.npy", [energy, f_nu])
with open(f"{samples}/kurucz.txt", "rb") as plain, gzip.open(f"{out}/spectrum.txt.gz", "wb") as packed:
    packed.write(plain.read())
