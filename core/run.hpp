#pragma once

#include "core/algorithm.hpp"

namespace rookery {

/// Everything that a run's bits depend on, and who follows it.
struct RunRequest {
  const Algorithm& algorithm;
  const Settings& settings;
  const Problem& problem;
  std::string_view problem_id;  ///< Enters the random stream; empty for a problem whose name is only a label.
  uint64_t seed;
  uint64_t budget;
  std::function<void()> on_start = {};  ///< Called once the algorithm is prepared.
  Observer* observer = nullptr;
  bool wants_series = false;  ///< Those of a built-in algorithm. A user's are always kept.
  Handling handling = {};
  bool wants_marks = false;
};

struct RunResult {
  Outcome outcome;
  Trace trace;
  std::string failure;  ///< Why the run failed; empty if it did not.
  std::string note = {};
  double seconds = 0;
};

/// Performs one run. Whatever the algorithm or the problem throws fails that run alone. If `stop` gets set, the run
/// ends early and its result is to be discarded.
RunResult perform(const RunRequest& request, const std::atomic<bool>& stop);
RunResult perform(const RunRequest& request);

}  // namespace rookery
