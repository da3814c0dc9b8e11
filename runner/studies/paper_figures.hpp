#pragma once

#include "runner/report/page.hpp"
#include "runner/studies/reproduction.hpp"

namespace rookery {

/// Adds a section with those of the paper's figures whose runs are in the reproduction, if there are any.
void add_paper_figures(Page& page, const Reproduction& reproduction, const Archive& archive, const Catalog& catalog);

}  // namespace rookery
