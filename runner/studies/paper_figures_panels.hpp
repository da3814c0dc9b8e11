// Panels that only the papers' figures have. One for which there are no data is empty.
#pragma once

#include "runner/plan/catalog.hpp"
#include "runner/report/figures.hpp"

namespace rookery {

/// Stacked bars of how often each algorithm has each rank.
Panel rank_counts_panel(const Presentation& shown);

/// For each problem: the evaluated points on the landscape, the trajectory, the mean fitness and the convergence.
std::vector<Panel> search_panels(const Presentation& shown, const Catalog& catalog);
inline constexpr size_t search_panels_in_row = 4;

// What the first algorithm recorded, against the iteration.
Panel awareness_panel(const Presentation& shown, const Catalog& catalog);
Panel weight_panel(const Presentation& shown, const Catalog& catalog);

// Of the beamforming problem.
Panel nodes_panel();
/// The first algorithm's pattern beside that of each of the others.
std::vector<Panel> beam_panels(const Presentation& shown);

}  // namespace rookery
