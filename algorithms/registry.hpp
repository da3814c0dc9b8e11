#pragma once

#include "core/algorithm.hpp"

/// Every built-in algorithm, in the order of `rookery list`. Each entry names the function that describes it.
// clang-format off
#define ROOKERY_ALGORITHMS(X) \
  X(nccla) X(inccla) X(inccla1) X(inccla2) X(inccla3) \
  X(csa) X(nicsa) X(ifcsa) X(csa_fpa) X(csa_fpa_cauchy) X(sccsa) \
  X(ico) X(iico) X(ico_obl) X(ico_aps) \
  X(cs) X(gfcs) X(ics) X(vcs) X(msrcs) X(acs) X(acsa) X(gcs) X(nacs_reconstructed) \
  X(de) X(cude) X(ga) \
  X(shade) X(lshade) X(lshade_spacma) X(jso) X(lsrtde) X(rdex) \
  X(colshade) X(epsilon_de) \
  X(cmaes) X(ipop_cmaes) X(bipop_cmaes) X(sep_cmaes) \
  X(abc) X(nabc) X(nsabc) X(abcx) \
  X(bso) X(msbso) \
  X(pso) X(aco) X(fa) X(ba) X(fpa) X(gwo) X(tlbo) X(boa) X(ssa) \
  X(eo) X(hho) X(sca) X(msca) X(sma) X(woa) X(aoa) X(ma) \
  X(random)
// clang-format on

namespace rookery {

const std::vector<Algorithm>& built_in_algorithms();

namespace algorithms {
#define ROOKERY_DECLARE(name) Algorithm name();
ROOKERY_ALGORITHMS(ROOKERY_DECLARE)
#undef ROOKERY_DECLARE
}  // namespace algorithms

}  // namespace rookery
