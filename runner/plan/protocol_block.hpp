#pragma once

#include "runner/plan/catalog.hpp"

namespace rookery {

/// Fills in what the block leaves to its protocol, and puts that protocol's champions in the place of "champions".
/// The budget stays open, since it may differ from problem to problem.
void apply_protocol(const Catalog& catalog, Block& block);

/// The block's own budget, or else its protocol's.
uint64_t budget_in(const Block& block, size_t dimension);

}  // namespace rookery
