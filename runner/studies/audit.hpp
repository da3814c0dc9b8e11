// Centre bias: doing well only because a benchmark's optimum is at the centre of its box.
#pragma once

#include "runner/analysis/rank_tests.hpp"
#include "runner/archive/archive.hpp"
#include "runner/plan/sweep.hpp"
#include "runner/support/table.hpp"

namespace rookery {

/// Each function as it is and, for each seed, with the shift of that number. `settings` gives the algorithms, one
/// dimension, the seeds and the budget.
Sweep audit_sweep(const Block& settings);

struct FunctionAudit {
  std::string title;
  double centred, shifted;  ///< Median errors, at least 1e-8.
  double loss;              ///< log10(shifted/centred).
  double p, p_holm;

  bool shows_bias() const { return p_holm < 0.05 && loss >= 1; }
};

struct Audit {
  /// Reads the runs of `audit_sweep(settings)` for one algorithm.
  Audit(const Archive& archive, std::string algorithm, const Block& settings, bool strict = false);

  const char* verdict() const;

  std::string label;
  std::vector<FunctionAudit> functions;
  std::vector<const StoredCell*> cells;
  size_t runs;
  bool strict_ties;
  size_t failed = 0;
};

Table losses_table(const std::vector<Audit>& audits);
Table audit_verdicts_table(const std::vector<Audit>& audits);
/// Writes report.html, audit.csv and figures/ into the folder.
void write_audit(const std::vector<Audit>& audits, const std::string& protocol, const std::string& folder);

}  // namespace rookery
