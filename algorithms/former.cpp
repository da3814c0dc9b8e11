#include "algorithms/former.hpp"

#include <algorithm>

namespace rookery {

const FormerVersion* former_version(std::string_view name) {
  static const std::vector<FormerVersion> all = algorithms::former_cmaes();
  const auto found = std::ranges::find(all, name, &FormerVersion::name);
  return found == all.end() ? nullptr : &*found;
}

const FormerVersion* former_version(std::string_view name, std::string_view parameters) {
  const FormerVersion* const former = former_version(name);
  if (former == nullptr) return nullptr;
  std::string setting = ":";
  setting.append(former->successor_parameter).append("=");
  return parameters.find(setting) == std::string_view::npos ? former : nullptr;
}

}  // namespace rookery
