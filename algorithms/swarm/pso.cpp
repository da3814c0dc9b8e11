#include "algorithms/registry.hpp"
#include "algorithms/shared/clock.hpp"
#include "algorithms/shared/inlined_rows.hpp"

namespace rookery::algorithms {
namespace {

constexpr auto population = population_parameter(50, 1);
constexpr auto inertia = real_parameter({"inertia", "w"}, 0.729, {0, 2}, "Share of the velocity that is kept");
constexpr auto final_inertia =
    auto_parameter<double>("final_inertia", {0, 2}, "End of a linear schedule for the inertia; auto is no schedule");
constexpr auto damping = real_parameter("damping", 1, unit_interval, "Factor on the inertia after each iteration");
constexpr auto cognitive = real_parameter({"cognitive", "c1"}, 1.49445, {0, 10}, "Pull towards a particle's own best");
constexpr auto social = real_parameter({"social", "c2"}, 1.49445, {0, 10}, "Pull towards the swarm's best");
constexpr auto speed_limit = real_parameter("speed_limit", 0.1, unit_interval, "Largest step, as a share of the box");

void run(Search& search) {
  const Settings& settings = search.settings;
  const double first_w = settings[inertia];
  const double last_w = settings[final_inertia].value_or(first_w);
  const double decay = settings[damping];
  const double c1 = settings[cognitive];
  const double c2 = settings[social];
  const Update order = settings[update];
  const Box& box = search.box;

  Population own_best = random_population(search, settings[population]);
  Population swarm = own_best;
  Matrix velocity(own_best.size(), search.dimension());
  Vector step_row(search.dimension());
  const Vector limit = settings[speed_limit] * box.width();

  double damped = 1;
  for (Clock clock(search, own_best.size()); clock.tick(); damped *= decay) {
    reassess(search, own_best);
    const double w = damped * linear(first_w, last_w, clock.share());
    const auto move = [&](size_t i, auto x) {
      decltype(x) v = velocity[i];
      decltype(x) step = Row(step_row);
      const ConstRow u1 = search.random.uniforms();
      const ConstRow u2 = search.random.uniforms();
      const auto pulled = w * v + c1 * u1 * (own_best[i] - x) + c2 * u2 * (search.evaluate.best_point() - x);
      step = min(max(pulled, -limit), limit);
      v = where(box.holds(x + step), step, -step);  // A particle bounces off the wall.
      x = box.clip(x + step);
    };
    const auto remember = [&](size_t i, ConstRow x, double cost) { own_best.offer(i, x, cost); };
    breed_inlined(search, order, swarm, move, remember, Trials::kept);
  }
}

}  // namespace

Algorithm pso() {
  return {.name = "pso",
          .title = "Particle swarm",
          .citation = "Kennedy and Eberhart (1995); in the form of the Yarpiz program",
          .sourcing = Sourcing::second_hand,
          .parameters = {population, inertia, final_inertia, damping, cognitive, social, speed_limit, update},
          .run = run,
          .reassesses = true};
}

}  // namespace rookery::algorithms
