#include "algorithms/crow/flock.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

enum class Bounds : std::uint8_t { clamp, reject };

constexpr auto population = population_parameter(10, 1);
constexpr auto bounds = choice_parameter("bounds", Bounds::clamp, "clamp|reject",
                                         "A move out of the box is clamped, or dropped without an evaluation");

void run(Search& search) {
  const double awareness = search.settings[crow::awareness];
  const bool rejects = search.settings[bounds] == Bounds::reject;
  crow::Flock flock(search, search.settings[population]);
  Population moves(flock.size(), search.dimension());
  std::vector<size_t> movers;

  while (search.has_budget()) {
    reassess(search, flock.memory);
    movers.clear();
    for (size_t i = 0; i < flock.size(); ++i) {
      Row move = moves[movers.size()];
      if (search.random.chance(awareness)) {
        draw_point(search, move);
      } else if (rejects) {
        move = flock.follow(i, search.random);
        if (!search.box.contains(move)) continue;
      } else {
        move = search.box.clip(flock.follow(i, search.random));
      }
      movers.push_back(i);
    }
    moves.evaluate(search, movers.size());
    for (size_t k = 0; k < movers.size(); ++k) flock.land(movers[k], moves[k], moves.costs[k]);
  }
}

}  // namespace

Algorithm csa() {
  return {.name = "csa",
          .title = "Crow search",
          .citation = "Askarzadeh (2016), as Qu and Fu (2019) state it",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, crow::awareness, crow::flight_length, bounds},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
