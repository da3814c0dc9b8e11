#include "problems/registry.hpp"

namespace rookery {

const std::vector<Suite>& built_in_suites() {
  static const std::vector<Suite> suites = {
      classic::classic(),     classic::ifcsa(),        classic::iico(), cec::cec2013(),
      cec::cec2014(),         cec::cec2017(),          cec::cec2019(),  cec::cec2020(),
      cec::cec2021(),         cec::cec2022(),          bbob::bbob(),    engineering::engineering(),
      constrained::cec2006(), constrained::realworld()};
  return suites;
}

}  // namespace rookery
