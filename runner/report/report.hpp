#pragma once

#include "runner/analysis/comparison.hpp"
#include "runner/plan/catalog.hpp"
#include "runner/report/page.hpp"

namespace rookery {

// The sections of a report, in their order.
void add_verdict(Page& page, const Results& results, const Comparison& comparison, const Catalog& catalog);
void add_tables(Page& page, const Results& results, const Comparison& comparison);
void add_problems(Page& page, const Results& results, const Comparison& comparison);
void add_provenance(Page& page, const Results& results, const Archive& archive, const Catalog& catalog);

/// Names the algorithms whose definitions were not checked against the original; empty if there are none.
std::vector<std::string> sourcing_notes(const Results& results, const Catalog& catalog);

}  // namespace rookery
