#pragma once

#include <map>

#include "core/recorder.hpp"

namespace rookery {

/// The series that an algorithm records during one run.
///
/// A series keeps the first value in each stretch of evaluations, and its latest value. The stretches double in length
/// whenever it grows too long.
class SeriesLog {
 public:
  static constexpr size_t most_names = 16;
  static constexpr size_t most_values = 500;

  /// A value replaces one at the same count. Throws for a name that is unfit, or one too many.
  void add(std::string_view name, uint64_t spent, double value);
  /// In the order of the names.
  std::vector<NamedSeries> finish() &&;

 private:
  struct Thinned {
    void add(uint64_t spent, double value);

    std::vector<std::pair<uint64_t, double>> samples;
    uint64_t stretch = 1;
  };

  void check_new_name(std::string_view name) const;

  std::map<std::string, Thinned, std::less<>> series_;
};

}  // namespace rookery
