// Every file here is a blackbody, whose mean ionising photon follows from Planck's law.
#include "scenario/spectrum_table.hpp"
#include "support/files.hpp"
#include "text/numbers.hpp"

namespace ionfront::testing {
namespace {

constexpr double star_kt = 3.44693;          // eV, at 40,000 K
constexpr double ev_angstroms = 12398.4198;  // hc
constexpr double ev_hertz = 2.417989e14;

/// In eV. Term by term, the integral of x^n / (e^x − 1) from the threshold up.
double planck_mean() {
  const double x = 13.6 / star_kt;
  double energy = 0;
  double photons = 0;
  for (int term = 1; term < 20; ++term) {
    const double k = term;
    energy +=
        std::exp(-k * x) * (x * x * x / k + 3 * x * x / (k * k) + 6 * x / (k * k * k) + 6 / (k * k * k * k));
    photons += std::exp(-k * x) * (x * x / k + 2 * x / (k * k) + 2 / (k * k * k));
  }
  return star_kt * energy / photons;
}

/// In each of `row`'s lines, an axis such as <A> and a flux such as <Flam> are filled in; <logA> is a
/// logarithm.
std::string blackbody(const std::string& row, int count = 80, double kt = star_kt) {
  std::string file;
  for (int i = 0; i < count; ++i) {
    const double e = 3 * std::pow(40.0, static_cast<double>(i) / (count - 1));
    const double f = 1e-3 * e * e * e / std::expm1(e / kt);
    std::string line = row;
    for (const auto& [name, value] :
         std::initializer_list<std::pair<std::string, double>>{{"eV", e},
                                                               {"keV", e / 1e3},
                                                               {"Ry", e / 13.605693},
                                                               {"Hz", e * ev_hertz},
                                                               {"PHz", e * ev_hertz / 1e15},
                                                               {"A", ev_angstroms / e},
                                                               {"nm", ev_angstroms / e / 10},
                                                               {"um", ev_angstroms / e / 1e4},
                                                               {"m", ev_angstroms / e / 1e10},
                                                               {"Fnu", f},
                                                               {"Flam", 1e-3 * f * e * e},
                                                               {"nuFnu", f * e},
                                                               {"NE", f / e},
                                                               {"Lsun", 1e33 * f * e * e},
                                                               {"i", i}}) {
      if (line.find(name + ">") == std::string::npos) continue;
      line = replace_all(line, std::string("<").append(name).append(">"), plain_number(value, 7));
      line =
          replace_all(line, std::string("<log").append(name).append(">"), plain_number(std::log10(value), 8));
    }
    file += line + "\n";
  }
  return file;
}

double mean_of(const Opened& opened) {
  return mean_photon_energy(resolve(opened.scenario).spectrum) / electron_volt;
}

void check_blackbody(const Opened& opened, const char* note = nullptr) {
  CHECK(mean_of(opened) == Approx(planck_mean()).epsilon(2e-3));
  if (note == nullptr) {
    CHECK(opened.notes.empty());
  } else {
    CHECK_THAT(opened.notes, Catch::Contains(note));
  }
}

TEST_CASE("A spectrum's units are taken from however its header spells them") {
  for (const auto& [header, row] : std::initializer_list<std::pair<const char*, const char*>>{
           {"Energy (eV),F_nu", "<eV>,<Fnu>"},
           {"Photon energy [keV],Flux [keV/cm2/s/keV]", "<keV>,<Fnu>"},
           {"E/keV\tphotons cm-2 s-1 keV-1", "<keV>\t<NE>"},
           {"E (keV),keV^2 (Photons cm^-2 s^-1 keV^-1)", "<keV>,<nuFnu>"},
           {"# E(eV) dN/dE", "<eV> <NE>"},
           {"# Energy(keV)  dE  N(E)", "<keV> 1 <NE>"},
           {"# Ryd  nu*F_nu", "<Ry> <nuFnu>"},
           {"frequency,flux (mJy)", "<Hz>,<Fnu>"},
           {"ν (10^15 Hz);L_ν", "<PHz>;<Fnu>"},
           {"λ (Å),F_λ", "<A>,<Flam>"},
           {"wavelength_nm,f_nu", "<nm>,<Fnu>"},
           {"#  Angstroms     Flux/A", "<A> <Flam>"},
           {"Wavelength (µm),λF_λ", "<um>,<nuFnu>"},
           {"wavelength [m],radiance [W m-3 sr-1]", "<m>,<Flam>"},
           {"lambda [0.1 nm],flux [erg / (Angstrom s cm2)]", "<A>,<Flam>"},
           {"WAVELENGTH (A),FLUX (PHOTLAM)", "<A>,<nuFnu>"},
           {"wavelength (nm),photons / s / nm", "<nm>,<nuFnu>"},
           {"% wavelength  flux\n% (nm)  (W/m^2/nm)", "<nm> <Flam>"},
           {"wavelength,flux\nnm,Jy", "<nm>,<Fnu>"},
           {"| wave | flux |\n|------|------|\n| um | Jy |", "| <um> | <Fnu> |"},
           {"# log lambda [A]  log F_lambda", "<logA> <logFlam>"},
           {"# log10(nu/Hz) log10(nuLnu)", "<logHz> <lognuFnu>"},
           {"Wavelength in nm,Flux in W/m2/nm", "<nm>,<Flam>"},
           {"Flux (Jy),Energy (eV)", "<Fnu>,<eV>"},
           {",wavelength (nm),flux_error,flux (Jy),note", "<i>,<nm>,1,<Fnu>,fine"},
           {"# wave[A] freq[Hz] F_lambda", "<A> <Hz> <Flam>"},
           {"# First column - frequency [Hz]\n# Second column - H_\\nu", "<Hz> <Fnu>"},
           {"# Made from a table in nm and F_lambda\n# E [eV]  F_nu\n# The edge is at 912 A",
            "<eV> <Fnu> ! remark"},
           {"# %ECSV 1.0\n# ---\n# datatype:\n# - name: a\n#   unit: Angstrom\n#   datatype: float64\n# - "
            "name: b\n"
            "#   unit: erg / (Angstrom s cm2)\n# delimiter: ','\n# schema: astropy-2.0\na,b",
            "<A>,<Flam>"},
           {"80\nE (eV)\tF_nu", "<eV>\t <Fnu>"},
       }) {
    CAPTURE(header);
    check_blackbody(open_spectrum(header + ("\n" + blackbody(row))));
  }
}

TEST_CASE("What is assumed about a spectrum is said, with its key") {
  for (const auto& [header, row, note] : std::initializer_list<std::array<const char*, 3>>{
           {"", "<eV> <Fnu>", "eV and F_ν are assumed"},
           {"# The edge is at 912 Angstrom\n# Converted from wavelength in nm", "<eV> <Fnu>",
            "eV and F_ν are assumed"},
           {"# Edge: wavelength 912 A, frequency 3.29e15 Hz", "<eV> <Fnu>", "eV and F_ν are assumed"},
           {"# For the wavelength in nm divide 1240 by the energy", "<eV> <Fnu>", "eV and F_ν are assumed"},
           {"# Teff 40000, log g 4.0", "<eV> <Fnu>", "eV and F_ν are assumed"},
           {",0,1", "<i>,<eV>,<Fnu>", "index"},
           {"energy,F_nu", "<eV>,<Fnu>", "source.spectrum.axis"},
           {"wavelength (nm),flux", "<nm>,<Flam>", "source.spectrum.flux"},
           {"E (eV),flux (erg/s/cm2)", "<eV>,<nuFnu>", "source.spectrum.flux"},
           {"# A hot star\n# Wavelengths are in microns and fluxes in Jy", "<um> <Fnu>", "as its comments say"},
           {"", "<eV> <Fnu> 7", "source.spectrum.column"},
           {"TEFF  40000.  GRAVITY 4.50000 LTE\nTITLE [0.0] VTURB=2", "FLUX <i> <nm> <Hz> <Fnu> 1 0.5",
            "column 5"},
           {"E (eV),F_nu\n2,nan", "<eV>,<Fnu>", "line 2"},
           {"E (eV),F_nu\n2,-1e-9", "<eV>,<Fnu>", "below zero"},
           {"E (eV),F_nu\n200,0", "<eV>,<Fnu>", "sorted"},
       }) {
    CAPTURE(header, row);
    check_blackbody(open_spectrum(header + ("\n" + blackbody(row))), note);
  }
  check_blackbody(open_spectrum("nm,Jy\n" + blackbody("<A>,<Fnu>"), R"("axis": "angstrom",)"),
                  "though it says nm");
  CHECK_THAT(open_spectrum(blackbody("<A> <Flam>"), R"("axis": "eV",)").notes, Catch::Contains("X-ray"));
  CHECK_THAT(open_spectrum("A (angstrom),FLAM\n900,1\n1000,1\n").notes, Catch::Contains("covers only"));
}

TEST_CASE("A spectrum with no units is never taken for eV if it cannot be") {
  for (const auto& [row, keys] : std::initializer_list<std::pair<const char*, const char*>>{
           {"<A> <Flam>", R"("axis": "angstrom", "flux": "f_lambda",)"},
           {"<nm> <Flam>", R"("axis": "nm", "flux": "f_lambda",)"},
           {"<nm> <Fnu>", R"("axis": "nm", "flux": "f_nu",)"},
           {"<um> <nuFnu>", R"("axis": "um", "flux": "photons",)"},
           {"<Hz> <Fnu>", R"("axis": "hz", "flux": "f_nu",)"},
           {"<Ry> <nuFnu>", R"("axis": "Ry", "flux": "nu_f_nu",)"},
           {"<keV> <NE>", R"("axis": "keV", "flux": "photons",)"},
           {"<logHz> <logLsun>", R"("axis": "Hz", "flux": "f_lambda", "logarithms": "both",)"},
           {"<logA> <logFlam>", R"("axis": "angstrom", "flux": "f_lambda", "logarithms": "both",)"},
       }) {
    CAPTURE(row);
    check_refusal([&, each = row] { open_spectrum(blackbody(each)); }, {"source.spectrum.axis"});
    check_blackbody(open_spectrum(blackbody(row), keys));
  }
  // A star of 100,000 K peaks at 29 nm, which is a likely number of eV.
  check_refusal([] { open_spectrum(blackbody("<nm> <Flam>", 80, 8.6)); }, {"against wavelength"});
  for (const double kt : {1.0, 8.6, 30.0}) CHECK_NOTHROW(open_spectrum(blackbody("<eV> <Fnu>", 80, kt)));
  CHECK(open_spectrum("13.6,1\n50,0.5\n2000,0.001").scenario.spectrum_table ==
        Rows{2, {13.6, 1, 50, 0.5, 2000, 0.001}});
}

TEST_CASE("A spectrum that stays ambiguous is refused by its key or its line") {
  const auto refused = [](const std::string& file, std::initializer_list<const char*> words,
                          const char* keys = "") {
    CAPTURE(file.substr(0, 80));
    check_refusal([&] { open_spectrum(file, keys); }, words);
  };
  const std::string good = "eV,F_nu\n" + blackbody("<eV>,<Fnu>");
  refused("wavelength,flux\n" + blackbody("<nm>,<Flam>"), {"source.spectrum.axis"});
  refused("nm,F_nu [erg/s/A]\n" + blackbody("<nm>,<Flam>"), {"source.spectrum.flux"});
  refused("wavenumber (cm-1),flux (W/m2/cm-1)\n" + blackbody("<eV>,<Fnu>"), {"source.spectrum.axis"});
  refused("nm,AB mag\n" + blackbody("<nm>,20"), {"source.spectrum.flux"});
  refused(blackbody("<A> <logLsun>"), {"source.spectrum.logarithms"}, R"("axis": "angstrom",)");
  refused(blackbody("<logHz> <logLsun>"), {"source.spectrum.logarithms"}, R"("axis": "Hz",)");
  refused(good + blackbody("<eV>,<Fnu>"), {"line 82", "another spectrum"});
  refused(good + "oops,more\n130,1\n", {"line 82", "oops"});
  refused(good + "125,x\n130,1\n", {"line 82, column 2", "\"x\""});
  refused(good, {"source.spectrum.column", "2 \"F_nu\""}, R"("column": "other",)");
  refused(good, {"source.spectrum.column", "not a flux"}, R"("column": 1,)");
  refused("nm,F_lambda\n300,1\n900,1\n", {"\"star\": this spectrum has no light above 13.6 eV."});
  refused("nm,F_lambda\n10,1e-50\n91.5,1e-50\n300,1\n900,1\n", {"no light above 13.6 eV."});
}

TEST_CASE("Cloudy's files are read as Cloudy reads them") {
  const std::string stars = "*****\nIn eV it would be\n1 2\n";
  check_blackbody(open_spectrum(blackbody("<Ry> <Fnu>") + stars, "", "a.sed"), "Ryd");
  check_blackbody(open_spectrum(blackbody("<eV> <Fnu>") + stars), "eV and F_ν are assumed");
  check_refusal([&] { open_spectrum("# E(keV) flux\n" + blackbody("<Ry> <Fnu>") + stars, "", "a.sed"); },
                {"axis=Ry"});
  check_blackbody(open_spectrum(blackbody("<Ry> <nuFnu>") + "9 0 NUFNU\n"), "Ryd");
  check_blackbody(open_spectrum("0.5 0 UNIT Microns extrapolate\n" + blackbody("<um>\t<Fnu>"), "", "a.sed"));
  check_blackbody(open_spectrum("1e-3 0 units keV nuFnu\n" + blackbody("<keV> <nuFnu>") + stars));
  check_blackbody(open_spectrum("# lambda(A) F_lambda\n" + blackbody("<A> <Flam>"), "", "a.sed"));
  check_refusal([] { open_spectrum(blackbody("<Ry> <Fnu>", 80, 30), "", "a.sed"); }, {"axis=Ry"});

  const std::string header = "#Cont  nu\tincident\ttrans\tDiffOut\tnet trans\n";
  const std::string last =
      header + blackbody("<Ry>\t1\t1\t1\t1") + header + blackbody("<Ry>\t1\t<nuFnu>\t1\t1");
  check_blackbody(open_spectrum(last, R"("column": "trans",)"), "last of 2");
  const std::string microns = header + blackbody("<um>\t<nuFnu>\t1\t1\t1");
  check_refusal([&] { open_spectrum(microns); }, {"source.spectrum.axis"});
  check_blackbody(open_spectrum(microns, R"("axis": "um",)"), "incident");
}

TEST_CASE("One age or one model is taken from a file of many") {
  const std::string ages = blackbody("1e4 <A> <logLsun> 0", 80, 9) + blackbody("2.01e6 <A> <logLsun> 0");
  const std::string file = " TIME [YR]    WAVELENGTH [A]   LOG TOTAL  LOG NEBULAR  [ERG/SEC/A]\n" + ages;
  check_blackbody(open_spectrum(file, R"("age": "2 Myr",)"), "2.01 Myr");
  CHECK_THAT(open_spectrum(file).notes, Catch::Contains("10 kyr") && Catch::Contains("source.spectrum.age"));
  check_refusal([&] { open_spectrum(file, R"("age": "1 Gyr",)"); }, {"source.spectrum.age", "2.01 Myr"});
  check_blackbody(
      open_spectrum(ages, R"("age": "2 Myr", "axis": "angstrom", "flux": "f_lambda", "logarithms": "flux",)"),
      "2.01 Myr");

  // Kurucz's packed grid: eight numbers of ten characters to a line.
  const auto packed = [](const char* row, double kt, const char* format) {
    std::string lines;
    int count = 0;
    for (const std::string& number : split(trim(blackbody(row, 84, kt)), '\n')) {
      std::array<char, 32> field{};
      std::snprintf(field.data(), field.size(), format, std::stod(number));
      lines.append(field.data()).append(++count % 8 == 0 || count == 84 ? "\n" : "");
    }
    return lines;
  };
  std::string grid = "      PROGRAM READ\n   11 FORMAT(8F10.2)\n" + packed("<nm>", 1, "%10.2f");
  for (const auto& [name, kt] : {std::pair("30000", 2.585), std::pair("40000", star_kt)})
    grid.append("TEFF  ")
        .append(name)
        .append(".  GRAVITY 4.50000 LTE\n")
        .append(packed("<Fnu>", kt, "%10.4E"))
        .append(packed("1", kt, "%10.4E"));
  check_blackbody(open_spectrum(grid, R"("column": "40000 4.5",)"));
}

TEST_CASE("An energy given twice is an edge, in either order") {
  for (const char* file :
       {"eV,F_nu\n13.6,1\n24.59,1\n24.59,0.01\n50,0.01", "eV,F_nu\n50,0.01\n24.59,0.01\n24.59,1\n13.6,1"}) {
    const double below = std::log(24.59 / 13.6);
    const double above = 0.01 * std::log(50 / 24.59);
    const Spectrum spectrum = resolve(open_spectrum(file).scenario).spectrum;
    CHECK(share_above(sample_photons(spectrum), 24.59 * electron_volt) ==
          Approx(above / (above + below)).epsilon(1e-4));
  }
}

TEST_CASE("A long table keeps its photons, its energy and its edges") {
  // F_ν is 1, with lines one row wide, and falls to a hundredth at 24.59 eV and to nothing at 35.1 eV.
  constexpr std::size_t count = 200'000;
  Rows rows{2, {}};
  std::array<double, 2> photons{};
  double energy = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const double e = 10 + 5e-4 * (static_cast<double>(i) + 0.5);
    const double flux = (e < 24.59 ? 1 : e < 35.1 ? 0.01 : 0) * (i % 997 == 0 ? 300 : 1);
    rows.numbers.insert(rows.numbers.end(), {e, flux});
    if (e < 13.6) continue;
    photons[e < 24.59 ? 0 : 1] += flux / e;
    energy += flux;
  }
  const Spectrum spectrum = tabulated_spectrum(in_electronvolts(rows, {}, "rows"), "rows");
  CHECK(spectrum.table.size() <= 5000);
  CHECK(mean_photon_energy(spectrum) / electron_volt ==
        Approx(energy / (photons[0] + photons[1])).epsilon(1e-4));
  CHECK(share_above(sample_photons(spectrum), 24.59 * electron_volt) ==
        Approx(photons[1] / (photons[0] + photons[1])).epsilon(1e-3));
  CHECK(spectral_flux(spectrum, 35.099 * electron_volt) > 0.005);
  CHECK(spectral_flux(spectrum, 35.101 * electron_volt) == 0);
  check_blackbody(open_spectrum("nm,F_lambda\n" + blackbody("<nm>,<Flam>", 9000)));
}

TEST_CASE("A table in a scenario takes the same units, and a file's are not saved with it") {
  const std::string table = "[" + replace_all(blackbody("[<nm>, <Flam>],"), "\n", "") + "]";
  const Opened typed =
      open_with(R"({"source": {"spectrum": {"axis": "nm", "flux": "f_lambda", "table": )" + table + "}}}", "");
  const Opened read = open_spectrum(blackbody("<nm> <Flam>"), R"("axis": "nm", "flux": "f_lambda",)");
  for (const Opened& opened : {typed, read}) check_blackbody(open_with(write_scenario(opened.scenario), ""));
  CHECK(read.scenario.values.is("source.spectrum.axis", "auto"));
  CHECK_THAT(open_with(R"({"source": {"spectrum": {"column": 2}}})", "").notes,
             Catch::Contains("source.spectrum.column has no effect"));
  const std::string both =
      R"({"source": {"luminosity": "1e38 erg/s", "photon_rate": "1e49 /s", "spectrum": {"file": "a"}}})";
  check_refusal([&] { open_with(both, blackbody("<eV> <Fnu>")); }, {"disagree"});
}

}  // namespace
}  // namespace ionfront::testing
