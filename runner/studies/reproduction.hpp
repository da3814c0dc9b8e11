#pragma once

#include "runner/analysis/sample.hpp"
#include "runner/plan/catalog.hpp"
#include "runner/studies/agreement.hpp"
#include "runner/support/table.hpp"

namespace rookery {

/// The words in a block's name: its tables, and its kind, such as "main".
std::vector<std::string> tags_of(const Block& block);

/// A published cell beside one reading of it.
struct Finding {
  const PublishedCell* published;
  std::string label;
  std::shared_ptr<const Sample> sample;  ///< Null for a rival that Rookery lacks.
  double optimum;                        ///< In the paper's terms.
  Agreement agreement;
  std::string_view note;

  double published_value() const;
  double measured_value() const;
};

/// One table of the paper, with the cells that were run for it.
struct ReproducedTable {
  std::vector<std::string> tags;
  std::vector<const StoredCell*> cells = {};
  std::vector<Finding> findings = {};

  const std::string& name() const { return tags.front(); }
};

/// A study's sweep beside its published numbers. It refers to the study and the archive.
struct Reproduction {
  Reproduction(const Study& paper, const Sweep& sweep, const Archive& archive, const Catalog& catalog,
               bool with_absent_rivals);

  std::vector<Finding> all_findings() const;

  const Study& study;
  std::vector<ReproducedTable> tables;
};

Table findings_table(const std::vector<Finding>& findings);
/// Counts of verdicts for each algorithm. A cell that several tables print counts once.
Table verdicts_table(const Reproduction& reproduction);
/// For each table, the order of the algorithms by published means and by ours.
Table rankings_table(const Reproduction& reproduction);
/// The printed designs, evaluated on the standard problems.
Table designs_table(const Reproduction& reproduction, const Catalog& catalog);

}  // namespace rookery
