#pragma once

#include "runner/plan/catalog.hpp"
#include "runner/report/page.hpp"
#include "runner/report/presentation.hpp"

namespace rookery {

// The sections of a report, in their order. Only what a reader wants first is open.
void add_verdict(Page& page, const Presentation& shown, const Catalog& catalog);
void add_tables(Page& page, const Presentation& shown);
void add_figures(Page& page, const Presentation& shown);
void add_provenance(Page& page, const Results& results, const Archive& archive, const Catalog& catalog);

/// A figure for each problem, for the folder of figures.
void attach_single_figures(Page& page, const Presentation& shown);

/// Names the algorithms whose definitions were not checked against the original; empty if there are none.
std::vector<std::string> sourcing_notes(const Results& results, const Catalog& catalog);

}  // namespace rookery
