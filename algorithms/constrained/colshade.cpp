// COLSHADE as its authors entered it for CEC2020: L-SHADE with a second, heavy-tailed mutation, and with a shrinking
// tolerance for each equality. Where their paper differs from their program, the program wins.
#include <algorithm>
#include <cmath>

#include "algorithms/adaptive/lineage.hpp"
#include "algorithms/constrained/members.hpp"
#include "algorithms/registry.hpp"

namespace rookery::algorithms {
namespace {

using adaptive::Controls;
using constrained::Members;

constexpr auto memory = adaptive::memory.with_default(6);
constexpr auto archive = adaptive::archive.with_default(2.6);

/// Each starts at the population's greatest violation, and falls to the problem's own by 60% of the budget.
class Tolerances {
 public:
  Tolerances(const Search& search, const Members& x)
      : evaluate_(search.evaluate), of_(evaluate_.equalities(), evaluate_.equality_tolerance()) {
    for (size_t i = 0; i < x.size() && constrained::may_relax(search); ++i) {
      for (size_t j = 0; j < of_.size(); ++j) {
        if (size_of(x, i, j) < infinity) of_[j] = std::max(of_[j], size_of(x, i, j));
      }
    }
  }

  void shrink(const Members& x) {
    const double least = evaluate_.equality_tolerance();
    const double left = 0.6 * real(evaluate_.budget()) - real(evaluate_.spent());
    are_loose_ = false;
    for (size_t j = 0; j < of_.size(); ++j) {
      bool is_met = false;
      for (size_t i = 0; i < x.size() && !is_met; ++i) is_met = size_of(x, i, j) <= of_[j];
      if (left <= 0) of_[j] = least;
      if (is_met && of_[j] > least) of_[j] = std::max(least, of_[j] * std::pow(least / of_[j], real(x.size()) / left));
      are_loose_ = are_loose_ || of_[j] > least;
    }
  }

  /// The total violation of member i beyond these tolerances.
  double violation(const Members& x, size_t i) const {
    if (!are_loose_ || x.merits[i].violation == infinity) return x.merits[i].violation;
    double total = 0;
    for (size_t k = 0; k < evaluate_.inequalities(); ++k)
      total += std::max(0.0, x.constraints[i][k] - evaluate_.tolerance());
    for (size_t j = 0; j < of_.size(); ++j) total += std::max(0.0, size_of(x, i, j) - of_[j]);
    return total;
  }

 private:
  double size_of(const Members& x, size_t i, size_t j) const {
    return std::abs(x.constraints[i][evaluate_.inequalities() + j]);
  }

  const Evaluator& evaluate_;
  std::vector<double> of_;
  bool are_loose_ = false;
};

/// What a trial has won, in value or else in violation. With 0 it has lost.
struct Gain {
  double amount = 0;
  bool is_in_value = false;
};

Gain gain_of(const Members& trials, const Members& x, size_t i, const Tolerances& tolerances) {
  const Merit& trial = trials.merits[i];
  const Merit& parent = x.merits[i];
  // The best member is judged by the true tolerances.
  const double ours = i == 0 ? trial.violation : tolerances.violation(trials, i);
  const double theirs = i == 0 ? parent.violation : tolerances.violation(x, i);
  if (ours < theirs) return {theirs - ours};
  if (ours == 0 && theirs == 0 && trial.value < parent.value) return {parent.value - trial.value, true};
  return {trial.violation < parent.violation ? parent.violation - trial.violation : 0};
}

class Colshade {
 public:
  Colshade(Search& search, size_t size)
      : search_(search), first_size_(size), x_(Members::random(search, size)), trials_(x_), tolerances_(search, x_) {
    archive_.resize(0);
    keep_best(size);
  }

  void run() {
    while (search_.has_budget()) {
      tolerances_.shrink(x_);
      for (size_t i = 0; i < x_.size(); ++i) breed(i);
      trials_.evaluate(search_, x_.size());
      select();
      adapt();
      keep_best(rounded(linear(real(first_size_), 4, search_.evaluate.progress())));
    }
  }

 private:
  struct Attempt {
    bool is_levy;
    Controls controls;
    Gain gain;
  };

  Controls draw_controls(const adaptive::History& history) const {
    Random& random = search_.random;
    const Controls slot = history[random.index(history.size())];
    const double rate = slot.crossover < 0 ? 0 : slot.crossover + 0.1 * random.normal();
    const double least = std::sqrt(std::max(0.0, 1 - rate / 2) / real(x_.size()));
    double scale = 0;
    while (scale <= least) scale = slot.scale + 0.1 * random.cauchy();
    return {std::min(scale, 1.0), std::clamp(rate, 0.0, 1.0)};
  }

  void breed(size_t i) {
    Random& random = search_.random;
    const Box& box = search_.box;
    Attempt& attempt = attempts_[i];
    attempt.is_levy = random.chance(levy_chance_);
    attempt.controls = draw_controls(histories_[attempt.is_levy ? 1 : 0]);
    const double f = attempt.controls.scale;
    const ConstRow leader =
        x_[random.index(std::max<size_t>(1, static_cast<size_t>(std::ceil(share_ * real(x_.size())))))];
    Row trial = trials_[i];
    if (attempt.is_levy) {
      trial = x_[i] + f * 0.01 / square(random.normals()) * (leader - x_[i]);  // Lévy's own distribution.
    } else {
      const size_t a = random.index_except(x_.size(), i);
      const size_t b = random.index_except(x_.size() + archive_.size(), i, a);
      trial = x_[i] + f * (leader - x_[i] + x_[a] - (b < x_.size() ? x_[b] : archive_[b - x_.size()]));
    }
    if (!box.contains(trial)) {
      const auto bound = box.clip(trial);
      trial = box.undo(trial, box.clip(bound + 0.1 * random.uniforms() * (x_[i] - bound)));
    }
    trial = binomial(random, attempt.controls.crossover, trial, x_[i]);
  }

  void select() {
    for (size_t i = 0; i < x_.size(); ++i) {
      attempts_[i].gain = gain_of(trials_, x_, i, tolerances_);
      if (attempts_[i].gain.amount == 0) continue;
      archive_.append() = x_[i];
      x_.set(i, trials_, i);
    }
  }

  /// Gains in value and in violation have different units, so each is weighed against the largest of its kind.
  void adapt() {
    const std::span<const Attempt> attempts(attempts_.data(), x_.size());
    double largest[2] = {};
    for (const auto& [is_levy, controls, gain] : attempts) {
      double& of_its_kind = largest[gain.is_in_value ? 1 : 0];
      if (gain.amount < infinity) of_its_kind = std::max(of_its_kind, gain.amount);
    }
    double weights[2] = {};
    for (size_t mutation = 0; mutation < 2; ++mutation) {
      successes_.clear();
      for (const auto& [is_levy, controls, gain] : attempts) {
        if (gain.amount == 0 || is_levy != (mutation == 1)) continue;
        const double weight = gain.amount < infinity ? gain.amount / largest[gain.is_in_value ? 1 : 0] : 1;
        successes_.add(0, controls, weight);
        weights[mutation] += weight;
      }
      if (weights[mutation] > 0) histories_[mutation].remember(successes_.lehmer_means(), true);
    }
    const double total = weights[0] + weights[1];
    if (total > 0) levy_chance_ = std::clamp(0.25 * levy_chance_ + 0.75 * weights[1] / total, 0.001, 0.999);
  }

  /// Sorts by the feasibility rules, and trims the population and its archive.
  void keep_best(size_t count) {
    ranking_.clear();
    for (const auto& [value, violation, cost] : x_.merits)
      ranking_.emplace_back(violation, violation == 0 ? value : 0, ranking_.size());
    std::ranges::sort(ranking_);
    trials_.merits.resize(count);
    for (size_t i = 0; i < count; ++i) trials_.set(i, x_, get<2>(ranking_[i]));
    std::swap(x_, trials_);
    while (archive_.size() > rounded(archive_rate_ * real(count))) {
      archive_[search_.random.index(archive_.size())] = archive_[archive_.size() - 1];
      archive_.resize(archive_.size() - 1);
    }
  }

  Search& search_;
  size_t first_size_;
  Members x_, trials_;
  Tolerances tolerances_;
  double share_ = search_.settings[adaptive::greediness];
  double archive_rate_ = search_.settings[archive];
  Population archive_{rounded((archive_rate_ + 1) * real(first_size_)), search_.dimension()};
  std::vector<adaptive::History> histories_{2, adaptive::History(search_.settings[memory])};
  std::vector<Attempt> attempts_{first_size_};
  adaptive::Successes successes_;
  std::vector<std::tuple<double, double, size_t>> ranking_;
  double levy_chance_ = 0.5;
};

void run(Search& search) {
  Colshade(search, search.settings[adaptive::first_population].value_or(18 * search.dimension())).run();
}

}  // namespace

Algorithm colshade() {
  return {.name = "colshade",
          .title = "L-SHADE with Lévy flights, for constrained problems",
          .citation = "Gurrola-Ramos, Hernández-Aguirre and Dalmau-Cedeño (2020)",
          .parameters = {adaptive::first_population, memory, archive, adaptive::greediness},
          .run = run};
}

}  // namespace rookery::algorithms
