// The settings `handling` and `penalty`, which every algorithm takes besides its own.
#pragma once

#include "core/algorithm.hpp"
#include "runner/plan/sweep.hpp"

namespace rookery {

struct ChosenHandling : Handling {
  std::string given = {};  ///< For the label, as in ":handling=rules".

  /// The same in one spelling, for the definition.
  std::string spell() const;
};

/// Takes them out of the choice, unless the algorithm has a parameter of that name. Refuses what cannot work.
ChosenHandling take_handling(const Algorithm& algorithm, Choice& choice);

}  // namespace rookery
