#include <algorithm>
#include <cmath>

#include "algorithms/adaptive/history.hpp"
#include "algorithms/adaptive/lineage.hpp"
#include "algorithms/cma/distribution.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

using adaptive::Controls;

/// The CMA half. It learns from the best members, wherever they came from, until its covariance breaks down.
class Model {
 public:
  Model(Search& search, size_t size)
      : search_(search),
        steps_(size / 2, search.dimension()),
        distribution_(search.random.uniforms(), 0.5, rates_for(size), cma::eigen_covariance(search.dimension())) {}

  bool is_sound() const { return is_sound_; }
  void sample(Row point) {
    distribution_.covariance().shape(search_.random.normals(), point);
    point = distribution_.mean() + distribution_.sigma() * point;
  }

  void learn(adaptive::Lineage& x) {
    const double n = real(x.size());
    const double spent = real(search_.evaluate.spent());
    const double dimension = real(search_.dimension());
    const cma::Weights weights(x.size() / 2, n / 2);
    const std::span<const size_t> best = x.rank_best(0.5);
    for (size_t k = 0; k < weights.size(); ++k) steps_[k] = (x[best[k]] - distribution_.mean()) / distribution_.sigma();
    distribution_.update({steps_.first(weights.size())}, weights, spent / n,
                         std::sqrt(dimension * (2 + 4 / (dimension + 1))));
    if (spent - decomposed_at_ <= n * distribution_.generations_between_decompositions()) return;
    decomposed_at_ = spent;
    is_sound_ = distribution_.decompose();
  }

 private:
  cma::Rates rates_for(size_t size) const {
    return {search_.dimension(), cma::Weights(size / 2, real(size) / 2).effective, 5};
  }

  Search& search_;
  Matrix steps_;
  cma::Distribution distribution_;
  double decomposed_at_ = 0;
  bool is_sound_ = true;
};

void run(Search& search) {
  Random& random = search.random;
  const double share = search.settings[adaptive::greediness];
  adaptive::Lineage x(search, search.settings[adaptive::first_population].value_or(18 * search.dimension()));
  adaptive::History history(search.settings[adaptive::memory]);
  std::vector<double> differential_share(history.size(), 0.5);
  std::vector<bool> is_differential(x.size());
  Model model(search, x.size());
  Vector sampled(search.dimension());

  while (search.has_budget()) {
    x.rank_best(share);
    for (size_t i = 0; i < x.size(); ++i) {
      const size_t slot = random.index(history.size());
      Controls controls = adaptive::draw_near(history[slot], random);
      if (search.evaluate.progress() <= 0.5) controls.scale = random.uniform(0.45, 0.55);
      is_differential[i] = !model.is_sound() || random.chance(differential_share[slot]);
      if (is_differential[i]) {
        x.breed(i, controls, x.one_of_best(share), controls.scale);
      } else {
        model.sample(sampled);
        x.cross(i, controls, sampled);
      }
    }
    if (const adaptive::Successes& successes = x.select(Ties::reject); !successes.empty()) {
      double& remembered = differential_share[history.next_slot()];
      const double earned =
          successes.weighted_mean([&](const adaptive::Success& s) { return is_differential[s.member] ? 1.0 : 0.0; });
      remembered = std::clamp(0.8 * remembered + 0.2 * earned, 0.2, 0.8);
      history.remember(successes.lehmer_means(), true);
    }
    x.shrink();
    if (model.is_sound()) model.learn(x);
  }
}

std::string check(const Settings& /*settings*/, const Box& box) { return cma::check_dimension(box); }

}  // namespace

Algorithm lshade_spacma() {
  return {.name = "lshade-spacma",
          .title = "L-SHADE with semi-parameter adaptation, hybridised with CMA-ES",
          .citation = "Mohamed, Hadi, Fattouh and Jambi (2017)",
          .parameters = {adaptive::first_population, adaptive::memory, adaptive::archive, adaptive::archived,
                         adaptive::greediness},
          .run = run,
          .check = check,
          .reassesses = true};
}

}  // namespace rookery::algorithms
