#include "runner/archive/hdf5_series.hpp"

#include <algorithm>

#include "runner/archive/hdf5_table.hpp"

namespace rookery {
namespace {

void visit_place(auto& place, auto&& visit) {
  visit("seed", place.seed);
  visit("name", place.name);
  visit("start", place.start);
  visit("stop", place.stop);
}

}  // namespace

void SeriesWriter::announce(uint64_t seed, const std::vector<NamedSeries>& series) {
  for (const NamedSeries& each : series) {
    const uint64_t start = index_.empty() ? 0 : index_.back().stop;
    index_.push_back({seed, each.name, start, start + each.values.size()});
  }
}

void SeriesWriter::write(hid_t group, const StoredCell& cell) const {
  if (index_.empty()) return;
  hdf5::write_table(group, series_index_name, index_, SeriesPlace{},
                    [](const SeriesPlace& place, auto&& visit) { visit_place(place, visit); });
  hdf5::Dataset evaluations(group, series_evaluations_name, H5T_NATIVE_UINT64, index_.back().stop, 0);
  hdf5::Dataset values(group, series_values_name, H5T_NATIVE_DOUBLE, index_.back().stop, 0);
  Trace trace;
  for (size_t i = 0; i < index_.size(); ++i) {
    const SeriesPlace& place = index_[i];
    if (i == 0 || place.seed != index_[i - 1].seed) trace = cell.trace(cell.runs.at(place.seed));
    const auto series = std::ranges::find(trace.series, place.name, &NamedSeries::name);
    if (series == trace.series.end() || series->values.size() != place.stop - place.start)
      throw std::runtime_error("the series of " + cell.describe() + " changed while they were copied");
    evaluations.write(place.start, series->values.size(), H5T_NATIVE_UINT64, series->evaluations.data());
    values.write(place.start, series->values.size(), H5T_NATIVE_DOUBLE, series->values.data());
  }
  evaluations.close();
  values.close();
}

SeriesReader::SeriesReader(hid_t group)
    : evaluations_(group, series_evaluations_name), values_(group, series_values_name) {
  constexpr size_t most_numbers = 10'000'000;
  const hdf5::Dataset seeds(group, "seed");
  if (evaluations_.columns() + values_.columns() + seeds.columns() != 0 || evaluations_.rows() != values_.rows() ||
      seeds.rows() > most_numbers) {
    throw hdf5::Error("the series have the wrong shape");
  }
  seeds_.resize(seeds.rows());
  seeds.read(0, seeds.rows(), H5T_NATIVE_UINT64, seeds_.data());
  SeriesPlace place;
  hdf5::read_table(
      group, series_index_name, [&](auto&& visit) { visit_place(place, visit); },
      [&] {
        if (place.start >= place.stop || place.stop > values_.rows() || place.stop - place.start > most_numbers)
          throw hdf5::Error("a series lies outside its arrays");
        index_.emplace(place.seed, place);
      });
}

std::vector<NamedSeries> SeriesReader::read(size_t row) const {
  std::vector<NamedSeries> all;
  for (auto [entry, end] = index_.equal_range(seeds_.at(row)); entry != end; ++entry) {
    const SeriesPlace& place = entry->second;
    const size_t count = place.stop - place.start;
    all.push_back({place.name, std::vector<uint64_t>(count), std::vector<double>(count)});
    evaluations_.read(place.start, count, H5T_NATIVE_UINT64, all.back().evaluations.data());
    values_.read(place.start, count, H5T_NATIVE_DOUBLE, all.back().values.data());
  }
  return all;
}

}  // namespace rookery
