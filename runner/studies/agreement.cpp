// Agreement needs means that are close, whatever their spread. A difference needs a test. The rest is inconclusive.
#include "runner/studies/agreement.hpp"

#include <algorithm>
#include <cmath>

#include "runner/analysis/descriptive.hpp"

namespace rookery {
namespace {

constexpr double tiny = 1e-10;

bool within_factor(double a, double b, double factor) { return a <= factor * b && b <= factor * a; }

bool exponents_agree(double ours, double theirs, double share) {
  return std::abs(std::log10(ours) - std::log10(theirs)) <= share * std::abs(std::log10(theirs));
}

double log_choose(double n, double k) {
  double sum = 0;
  for (uint64_t i = 0; real(i) < k; ++i) sum += std::log((n - real(i)) / (k - real(i)));
  return sum;
}

/// Errors are not negative, so at most a share mean/x of the published runs can have reached x (Markov's inequality).
/// This is Fisher's exact p for as many of our runs as reach our median, against that share. No outlier of ours
/// can weaken it.
double p_of_lying_above(std::span<const double> errors, double their_mean, uint64_t their_runs) {
  const double median = errors[(errors.size() - 1) / 2];
  if (!(median > their_mean)) return 1;
  const double ours = real(errors.size());
  const double theirs = real(their_runs);
  const auto least = static_cast<uint64_t>(errors.end() - std::ranges::lower_bound(errors, median));
  const double reaching = real(least) + std::floor(theirs * their_mean / median);
  double p = 0;
  for (uint64_t k = least; real(k) <= std::min(ours, reaching); ++k)
    p += std::exp(log_choose(ours, real(k)) + log_choose(theirs, reaching - real(k)) -
                  log_choose(ours + theirs, reaching));
  return p;
}

/// A mean such as 3.00E+02, where the optimum is 300, says only that the error is small. The deviation says how small.
bool agrees_below_digits(double our_error, double our_deviation, double their_deviation) {
  if (std::isnan(their_deviation)) return our_error <= solved_error;
  return within_factor(std::max(our_deviation, solved_error), std::max(their_deviation, solved_error), 10);
}

}  // namespace

const char* const agreement_rule =
    "Means are compared as errors, allowing for the last printed digit. Reproduced: they are within a factor of 2 and "
    "within three standard errors. Near: within that factor only. Differs: they are further apart, and either three "
    "standard errors or Fisher's test at 0.01 on the runs that reach our median show it. Inconclusive, which is no "
    "agreement: they are further apart, but the runs cannot show it. Means below 1e-10 are also near if they are "
    "within a factor of 100 and their exponents within a tenth, and are inconclusive if one is 0 or their exponents "
    "are within a quarter. Where the printed digits cannot tell the published error from 0, equal digits are "
    "reproduced if the deviations are within a factor of 10, and are otherwise inconclusive. A design is reproduced if "
    "our best is within 0.1%, and near within 5%.";

const char* describe(Agreement agreement) {
  constexpr const char* words[] = {"reproduced", "near", "differs", "not comparable", "inconclusive"};
  return words[static_cast<size_t>(agreement)];
}

Agreement judge(const PublishedCell& published, std::span<const double> values, double optimum, double zero) {
  if (values.empty()) return Agreement::differs;
  if (std::isnan(published.mean.value)) {
    const double gap = std::abs(values.front() / published.best.value - 1);
    return gap <= 0.001 ? Agreement::reproduced : gap <= 0.05 ? Agreement::near : Agreement::differs;
  }
  const auto error_of = [&](double value) { return value - optimum < zero || value < optimum ? 0 : value - optimum; };
  const double ours = error_of(mean_of(values));
  const double printed = error_of(published.mean.value);
  const double unit = printed == 0 && optimum == 0 ? 0 : published.mean.unit;
  const double our_deviation = values.size() > 1 ? deviation_of(values) : not_a_number;
  const double their_deviation = published.deviation.value;
  // The number nearest to ours that the printed digits allow.
  const double theirs = std::clamp(ours, std::max(printed - unit, 0.0), printed + unit);
  if (printed <= unit && optimum != 0 && within_factor(ours, theirs, 2)) {
    const bool agrees = ours == theirs && agrees_below_digits(ours, our_deviation, their_deviation);
    return agrees ? Agreement::reproduced : Agreement::inconclusive;
  }

  // A deviation that is not known is taken to be that of the other side.
  const double standard_error =
      std::hypot((std::isnan(our_deviation) ? their_deviation : our_deviation) / std::sqrt(real(values.size())),
                 (std::isnan(their_deviation) ? our_deviation : their_deviation) / std::sqrt(real(published.runs)));
  const double gap = std::abs(ours - theirs);
  if (within_factor(ours, theirs, 2))
    return gap == 0 || gap <= 3 * standard_error ? Agreement::reproduced : Agreement::near;
  if (std::max(ours, theirs) < tiny) {
    if (within_factor(ours, theirs, 100) && exponents_agree(ours, theirs, 0.1)) return Agreement::near;
    if (ours == 0 || theirs == 0 || exponents_agree(ours, theirs, 0.25)) return Agreement::inconclusive;
  }
  std::vector<double> errors;
  for (const double value : values) errors.push_back(error_of(value));
  const bool is_shown = gap > 3 * standard_error || p_of_lying_above(errors, printed + unit, published.runs) < 0.01;
  return is_shown ? Agreement::differs : Agreement::inconclusive;
}

}  // namespace rookery
