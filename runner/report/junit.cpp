#include "runner/report/junit.hpp"

#include "runner/support/escape.hpp"
#include "runner/support/messages.hpp"

namespace rookery {

std::string junit_xml(const Regression& regression, bool exact) {
  std::string cases;
  size_t failures = 0;
  for (const CellChange& change : regression.cells) {
    cases += fmt::format(R"(  <testcase classname="{}" name="{} D={}">)", markup_text(change.cell->algorithm),
                         markup_text(change.cell->problem), change.cell->dimension);
    if (change.fails(exact)) {
      ++failures;
      const std::string medians = fmt::format("median {:g}, was {:g}; corrected p = {:.3g}", change.candidate_median,
                                              change.baseline_median, change.p_holm);
      cases += fmt::format(R"(<failure type="{0}" message="{0}: {1}"/>)", change.word(),
                           markup_text(change.change >= Change::missing ? change.detail : medians));
    }
    cases += "</testcase>\n";
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="rookery regress" tests="{}" failures="{}" errors="0">
{}</testsuite>
)",
                     regression.cells.size(), failures, cases);
}

}  // namespace rookery
