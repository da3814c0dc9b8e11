// A paper's protocol and its published numbers. Both are built into the program from the folder studies/.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "runner/archive/records.hpp"

namespace rookery {

/// A number as it was printed.
struct Printed {
  static Printed parse(const std::string& text);

  double value = not_a_number;
  double unit = 0;  ///< Of its last digit; 0 for a printed zero, which means an exact one.
};

/// What is known about a published cell beforehand.
struct Caveat {
  std::string_view key;
  bool is_comparable;  ///< If so, it is only a likely cause of a difference.
  std::string_view explanation;
  bool spares_inferred_problem = false;  ///< It holds only on the problem as printed.
};

/// Null for an empty key.
const Caveat* find_caveat(std::string_view key);

struct PublishedCell : CellKey {
  std::string table;
  uint64_t runs = 0;
  Printed best, mean, deviation;  ///< A design has only its best; all else has a mean.
  const Caveat* caveat = nullptr;
  std::vector<double> design;
  Printed worst = {};
};

/// A rank-sum test of the key's algorithm against another.
struct PublishedTest : CellKey {
  std::string table, against;
  double p;          ///< NaN if it is lost.
  std::string sign;  ///< "+" if the algorithm is better, "=" or "-"; empty if it is not known.
  std::string note;
};

/// The totals of a table that prints no signs.
struct PublishedWins {
  std::string table, algorithm, against;
  std::array<uint64_t, 3> counts;  ///< Better, tied and worse.
};

/// An algorithm's standing over a table of means. What is not printed is NaN.
struct PublishedRank {
  std::string table, means, algorithm;
  double mean_rank;
  double firsts;  ///< The problems on which it has the best mean.
};

/// The key's problem may be a whole suite, and then the time is its total.
struct PublishedTime : CellKey {
  std::string table, against;
  double seconds;
};

/// What a constrained competition publishes besides means. What is not printed is NaN.
struct PublishedMedian : CellKey {
  std::string table;
  double median, feasible_rate, success_rate, success_performance;
};

struct Study {
  /// Refuses an unknown name.
  static Study named(std::string_view name);

  std::string name;
  std::string title;
  bool prints_errors;  ///< Otherwise function values.
  std::string_view sweep_file;
  std::vector<PublishedCell> published = {};
  std::vector<PublishedTest> tests = {};
  std::vector<PublishedWins> wins = {};
  std::vector<PublishedRank> ranks = {};
  std::vector<PublishedTime> times = {};
  std::vector<PublishedMedian> medians = {};
};

/// "nicsa" for "nicsa (first)": the published column that a label is a reading of.
std::string column_of(const std::string& label);

}  // namespace rookery
