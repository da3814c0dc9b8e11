#include "algorithms/caledonian/learning.hpp"

#include <algorithm>
#include <cmath>

#include "core/simd/linear_map.hpp"

namespace rookery::caledonian {

PlainLearning::PlainLearning(Search& search, const Family& family)
    : search_(search),
      family_(family),
      social_(search.settings[social]),
      vertical_(search.settings[vertical]),
      first_parent_(search.settings[first_parent]),
      trial_and_error_(search.settings[trial_and_error]) {}

// One draw a coordinate chooses among all its sources.
void PlainLearning::learn(size_t i, Row learned) {
  const ConstRow choice = search_.random.uniforms();
  const ConstRow u = search_.random.uniforms();
  const double from_parent = social_ * (i == first_juvenile ? 1 : vertical_);
  if (i > first_juvenile) mix_members(family_.crows.points, first_juvenile, i - first_juvenile, u, learned);
  const auto parent = where(choice < from_parent * first_parent_, family_[0], family_[1]);
  const auto asocial = where(choice < linear(social_, 1, trial_and_error_), search_.box.at(u), family_[i]);
  learned = where(choice < from_parent, parent, where(choice < social_, learned, asocial));
}

HybridLearning::HybridLearning(Search& search, const Family& family)
    : search_(search),
      family_(family),
      social_(search.settings[social]),
      complete_learners_(std::min(search.settings[complete_learners], family.juveniles())),
      directions_(family.size(), search.dimension()),
      directions_by_coordinate_(search.dimension(), family.size()),
      appeal_(family.size(), family.size()),
      similarity_to_best_(family.size()),
      fitness_terms_(family.size()),
      juveniles_(indices(family.juveniles())),
      model_(search.dimension()),
      elder_(search.dimension()),
      anyone_(search.dimension()) {}

void HybridLearning::prepare() {
  mean_cost_ = family_.crows.mean_cost();
  weigh_appeal();
  search_.random.sample(juveniles_, complete_learners_);
  learns_completely_.assign(family_.size(), false);
  for (size_t k = 0; k < complete_learners_; ++k) learns_completely_[first_juvenile + juveniles_[k]] = true;
}

// The appeal of k to i is exp(-sim(i, k))/(1 + exp(-5·NF_k)), with the normalised fitness NF of Eq. 14.
void HybridLearning::weigh_appeal() {
  const size_t n = family_.size();
  family_.directions(directions_);
  simd::transpose(directions_, directions_by_coordinate_);
  for (size_t j = 0; j < search_.dimension(); ++j) directions_by_coordinate_[j] = -directions_by_coordinate_[j];
  simd::multiply(directions_, directions_by_coordinate_, appeal_);
  similarity_to_best_ = -appeal_[0];
  mean_similarity_ = sum(similarity_to_best_) / real(n);

  const double worst = family_.crows.worst_cost();
  for (size_t k = 0; k < n; ++k) {
    const double fitness = std::abs((worst - family_.crows.costs[k]) / (mean_cost_ * real(n)));
    fitness_terms_[k] = -5 * (std::isfinite(fitness) ? fitness : 1 / real(n));
  }
  simd::exp(fitness_terms_, fitness_terms_);
  for (size_t k = 0; k < n; ++k) {
    simd::exp(appeal_[k], appeal_[k]);
    const double weight = 1 / (1 + fitness_terms_[k]);
    if (k > first_juvenile) {
      appeal_[k] = appeal_[k - 1] + weight * appeal_[k];
    } else {
      appeal_[k] *= weight;
    }
  }
}

void HybridLearning::learn(size_t i, Row learned) {
  const ConstRow parent = family_[appeal_[0][i] >= appeal_[1][i] ? 0 : 1];
  if (learns_completely_[i]) {
    learn_completely(i, parent, learned);
  } else {
    learn_incompletely(i, parent, learned);
  }
}

void HybridLearning::learn_completely(size_t i, ConstRow parent, Row learned) {
  const bool is_fit_and_alike = family_.crows.costs[i] <= mean_cost_ && similarity_to_best_[i] >= mean_similarity_;
  learned = is_fit_and_alike || i == first_juvenile
                ? parent
                : family_[first_juvenile + search_.random.index(i - first_juvenile)];
}

// One draw a coordinate chooses among the parent, a juvenile by its appeal, a mean of three, and a random value.
void HybridLearning::learn_incompletely(size_t i, ConstRow parent, Row learned) {
  const Points crows = family_.crows.points;
  const double gap = family_.crows.costs[i] - family_.crows.costs[0];
  const double from_parent = social_ * (gap > 0 ? -std::expm1(-gap) : 0);
  const ConstRow choice = search_.random.uniforms();
  const ConstRow u = search_.random.uniforms();
  learned = where(choice < social_, parent, search_.box.at(u));
  const auto is_mixed = choice >= from_parent && choice < social_;
  if (from_parent == social_ || count(is_mixed) == 0) return;

  simd::spin(&appeal_[first_juvenile][i], Points(appeal_).stride(), family_.juveniles(), u, model_);
  simd::gather(crows.slice(first_juvenile, family_.juveniles()), model_, model_);
  mix_members(crows, 0, i, u, elder_);
  mix_members(crows, 0, family_.size(), search_.random.uniforms(), anyone_);
  const auto mean_of_three = search_.box.clip((family_[0] + elder_ + anyone_) / 3);  // Rounding can leave the box.
  learned = where(is_mixed, where(choice < (from_parent + social_) / 2, model_, mean_of_three), learned);
}

}  // namespace rookery::caledonian
