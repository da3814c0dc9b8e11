#include "core/handling.hpp"

#include <algorithm>
#include <bit>

namespace rookery {
namespace {

/// Maps the numbers from `least` on into [1, 2), in order. Fewer than 2^62 of them are asked for.
double squeezed(double number, double least) {
  return 1 + 0x1p-62 * real(std::bit_cast<uint64_t>(number) - std::bit_cast<uint64_t>(least));
}

}  // namespace

// Costs stay below 2^500, so that an algorithm can square them.
double cost_by_rules(double value, double violation) {
  if (violation == 0) return value <= 0x1p199 ? value : 0x1p199 * squeezed(value, 0x1p199);
  if (violation < 0x1p-149) return 0x1p200 * squeezed(violation, 0);
  return violation <= 0x1p149 || violation == infinity ? 0x1p350 * violation : 0x1p499 * squeezed(violation, 0x1p149);
}

double first_epsilon(std::span<double> violations) {
  std::ranges::sort(violations);
  const size_t finite = std::ranges::lower_bound(violations, infinity) - violations.begin();
  return finite == 0 ? 0 : violations[std::clamp<size_t>(violations.size() / 5, 1, finite) - 1];
}

double epsilon_at(double first, double progress) {
  const double left = std::max(0.0, 1 - progress / 0.2);
  return first * square(square(left)) * left;
}

}  // namespace rookery
