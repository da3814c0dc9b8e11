#pragma once

#include "core/algorithm.hpp"
#include "python/binding/binding.hpp"

namespace rookery::python {

/// Does one run of a rookery.Algorithm. Throws what the algorithm or the problem threw.
void run_algorithm(nb::handle algorithm, const nb::dict& settings, Search& search);

/// 53 bits from a stream, from which Python's generators are seeded.
inline uint64_t draw_key(Random& random) { return static_cast<uint64_t>(random.uniform() * 0x1p53); }

}  // namespace rookery::python
