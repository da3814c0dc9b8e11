#include "algorithms/cuckoo/nests.hpp"

#include <cmath>

namespace rookery::cuckoo {

Nests::Nests(Search& search)
    : search_(search),
      ties_(search.settings[ties]),
      levy_index_(search.settings.find(levy_index.name.words).value_or(levy_index.default_value)),
      nests_(search.settings[population], search.dimension()),
      trials_(nests_),
      best_(search.dimension()),

      first_partner_(indices(size())),
      second_partner_(first_partner_) {
  scatter();
}

// Yang's program starts every nest at a value of 1e10, which is then reported on functions that lie above it.
// Here the nests have their true values.
void Nests::scatter() {
  nests_ = random_population(search_, size());
  find_best();
}

void Nests::levy_step(size_t i, double scale, ConstRow guide, Row trial) {
  const ConstRow x = nests_[i];
  const ConstRow levy = search_.random.levys(levy_index_);
  const ConstRow normal = search_.random.normals();
  trial = search_.box.clip(x + scale * levy * normal * (x - guide));
}

void Nests::levy_flight(double scale) {
  fly([&](size_t i, Row trial) { levy_step(i, scale, trial); });
}

void Nests::discover(double stay) {
  Random& random = search_.random;
  const double share = random.uniform();
  random.shuffle(first_partner_);
  random.shuffle(second_partner_);
  for (size_t i = 0; i < size(); ++i) {
    const ConstRow x = nests_[i];
    const auto moved = x + share * (nests_[first_partner_[i]] - nests_[second_partner_[i]]);
    trials_[i] = where(random.uniforms() > stay, search_.box.clip(moved), x);
  }
  select();
  find_best();
}

void Nests::select() {
  trials_.evaluate(search_);
  nests_.offer(trials_, ties_);
}

void Nests::find_best() {
  reassess(search_, nests_);
  const size_t best = nests_.best();
  best_ = nests_[best];
  best_cost_ = nests_.costs[best];
}

double ShrinkingStep::operator()(const Clock& clock) const { return first_ * std::pow(last_ / first_, clock.share()); }

}  // namespace rookery::cuckoo
