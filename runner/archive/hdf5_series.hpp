// A cell's series in its HDF5 group: two flat arrays, and an index that says where each series lies in them.
#pragma once

#include "runner/archive/archive.hpp"
#include "runner/archive/hdf5.hpp"

namespace rookery {

inline constexpr const char* series_index_name = "series_index";
inline constexpr const char* series_evaluations_name = "series_evaluations";
inline constexpr const char* series_values_name = "series_values";

/// A row of the index.
struct SeriesPlace {
  uint64_t seed = 0;
  std::string name;
  uint64_t start = 0;
  uint64_t stop = 0;
};

class SeriesWriter {
 public:
  /// Makes room for a run's series. Runs come in the order of their seeds.
  void announce(uint64_t seed, const std::vector<NamedSeries>& series);
  /// Reads the announced runs again, one at a time. Without any, it writes nothing.
  void write(hid_t group, const StoredCell& cell) const;

 private:
  std::vector<SeriesPlace> index_;
};

class SeriesReader {
 public:
  /// The group must have an index.
  explicit SeriesReader(hid_t group);

  /// Of the run in this row of the cell's arrays.
  std::vector<NamedSeries> read(size_t row) const;

 private:
  hdf5::Dataset evaluations_;
  hdf5::Dataset values_;
  std::vector<uint64_t> seeds_;
  std::multimap<uint64_t, SeriesPlace> index_;
};

}  // namespace rookery
