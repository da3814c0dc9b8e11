#pragma once

#include "algorithms/shared/operators.hpp"

namespace rookery::bees {

/// Food sources with their counts of failures, after Karaboga's program.
class Colony {
 public:
  Colony(Search& search, size_t size)
      : sources(random_population(search, size)), failures(size), trial(search.dimension()), search_(search) {}

  size_t size() const { return sources.size(); }

  /// Offers `trial` to source i. A gain resets its count.
  void try_trial(size_t i) { failures[i] = sources.offer(i, trial, search_.evaluate(trial)) ? 0 : failures[i] + 1; }

  /// Tries source i with one coordinate changed, and clipped.
  void try_coordinate(size_t i, size_t j, double value) {
    trial = where(is_coordinate(j), search_.box.clip(as_expression(value)), sources[i]);
    try_trial(i);
  }

  /// Each source's quality, 1/(1 + f) or for negative f 1 + |f|, as a share of the highest.
  const std::vector<double>& qualities();

  /// Passes round the sources, visiting each with its probability, until there was an onlooker for every source.
  void send_onlookers(const auto& probability, const auto& visit) {
    for (size_t i = 0, sent = 0; sent < size(); i = i + 1 == size() ? 0 : i + 1) {
      if (!search_.random.chance(probability(i))) continue;
      visit(i);
      ++sent;
    }
  }

  size_t most_tired() const;
  void replace(size_t i, ConstRow point, double cost);
  /// Replaces source i by a random point.
  void scout(size_t i);

  Population sources;
  std::vector<size_t> failures;
  Vector trial;

 private:
  Search& search_;
  std::vector<double> qualities_;
};

}  // namespace rookery::bees
