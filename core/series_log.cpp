#include "core/series_log.hpp"

#include <algorithm>
#include <stdexcept>

#include "core/algorithm.hpp"
#include "core/series_names.hpp"
#include "core/text.hpp"
#include "core/utf8.hpp"

namespace rookery {

void Search::add_to_series(std::string_view name, double value) const { series->add(name, evaluate.spent(), value); }

void SeriesLog::Thinned::add(uint64_t spent, double value) {
  const auto share_stretch = [this](const auto& a, const auto& b) { return a.first / stretch == b.first / stretch; };
  const size_t n = samples.size();
  if ((n > 0 && samples.back().first == spent) || (n > 1 && share_stretch(samples[n - 2], samples.back())))
    samples.pop_back();
  while (samples.size() >= most_values) {
    stretch *= 2;
    samples.erase(std::unique(samples.begin(), samples.end(), share_stretch), samples.end());
  }
  samples.emplace_back(spent, value);
}

void SeriesLog::check_new_name(std::string_view name) const {
  constexpr size_t longest_name = 64;
  const auto refuse = [&](const std::string& reason) {
    throw std::invalid_argument("cannot record " + in_quotes(name) + ": " + reason);
  };
  const auto is_control = [](unsigned char letter) { return letter < 0x20 || letter == 0x7f; };
  if (name.empty() || name.size() > longest_name || std::ranges::any_of(name, is_control) || valid_utf8(name) != name)
    refuse("give the series a name of 1 to " + std::to_string(longest_name) + " bytes of printable text");
  if (std::ranges::count(built_in_series, name, &BuiltInSeries::name) > 0)
    refuse("--record has a series of that name; choose another, such as own_" + std::string(name));
  if (series_.size() == most_names) {
    refuse("a run keeps at most " + std::to_string(most_names) +
           " series; use the same few names throughout, with no counter in them");
  }
}

void SeriesLog::add(std::string_view name, uint64_t spent, double value) {
  auto place = series_.find(name);
  if (place == series_.end()) {
    check_new_name(name);
    place = series_.emplace(name, Thinned{}).first;
  }
  place->second.add(spent, value);
}

std::vector<NamedSeries> SeriesLog::finish() && {
  std::vector<NamedSeries> all;
  for (const auto& [name, thinned] : series_) {
    NamedSeries& series = all.emplace_back();
    series.name = name;
    for (const auto& [spent, value] : thinned.samples) {
      series.evaluations.push_back(spent);
      series.values.push_back(value);
    }
  }
  return all;
}

}  // namespace rookery
