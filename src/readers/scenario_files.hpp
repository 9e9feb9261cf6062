// Turns the files that a scenario names into its own numbers.
#pragma once

#include "gas/gas_reader.hpp"
#include "scenario/scenario.hpp"
#include "spectra/spectrum_reader.hpp"

namespace ionfront {

/// Parses each file only once, for however many scenarios name it.
class FileReader {
 public:
  /// To be called once every key is set. Throws InputError.
  void read(Scenario& scenario);

  /// What the user should know, without repeats.
  const Notes& notes() const { return notes_; }

 private:
  OpenedFile& opened(const SharedFile& file) { return files_.try_emplace(file, file).first->second; }

  std::map<SharedFile, OpenedFile> files_;
  Notes notes_;
};

/// The same for one scenario.
Notes read_files(Scenario& scenario);

// Its parts. Each puts the keys that told it how to read back to their defaults, since the numbers that it
// keeps are in the standard units. `reading` shows how far it got.

void take_spectrum(Scenario& scenario, OpenedFile& file, SpectrumReading& reading, Notes& notes);
void take_gas(Scenario& scenario, std::size_t feature, OpenedFile& file, GasReading& reading, Notes& notes);

/// A density for the medium that is typical of a map's or a profile's, and that the engine can span from.
double typical_density(const FeatureSpec& feature);

/// Whether the engine can span from a medium of `density` up to the feature's densest gas.
bool fits_medium(const FeatureSpec& feature, double density);

}  // namespace ionfront
