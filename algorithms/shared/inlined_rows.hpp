// Assigning to a Row calls a loop that is compiled for the CPU's vectors, and on a short row the call costs more than
// the loop. Here a whole generation is compiled once for each width instead, with those loops inside it.
#pragma once

#include "algorithms/shared/operators.hpp"

namespace rookery {
namespace simd {

/// A Row that knows the width of the vectors.
template <size_t Width>
class InlinedRow : public Row {
 public:
  InlinedRow(Row row) : Row(row) {}
  InlinedRow(const InlinedRow&) = default;

  ROOKERY_INLINE InlinedRow& operator=(const InlinedRow& source) { return *this = ConstRow(source); }
  template <Operand Source>
  ROOKERY_INLINE InlinedRow& operator=(const Source& source) {
    const auto formula = as_expression(source).formula;
#if defined(__x86_64__)
    if constexpr (Width == 8) assign_widest(data(), size(), formula);
    if constexpr (Width == 4) assign_wide(data(), size(), formula);
#endif
    if constexpr (Width == 2) assign_loop<2>(data(), size(), formula);
    return *this;
  }
};

#if defined(__x86_64__)
__attribute__((target("avx512f,avx512dq,avx512vl"), flatten)) void inline_widest(const auto& work) { work(); }
__attribute__((target("avx2"), flatten)) void inline_wide(const auto& work) { work(); }
#endif

}  // namespace simd

/// Like `breed`. `build` takes its trial as `auto`, and can write other rows as quickly by giving them that type.
void breed_inlined(Search& search, Update order, Population& trials, auto build, auto select,
                   Trials rows = Trials::shared) {
  const auto generation = [&]<size_t Width>(simd::Packs<Width> /*width*/) {
    breed(search, order, trials, [&](size_t i, simd::InlinedRow<Width> trial) { build(i, trial); }, select, rows);
  };
#if defined(__x86_64__)
  if (simd::expression_width == 8) {
    simd::inline_widest([&] { generation(simd::Packs<8>{}); });
    return;
  }
  if (simd::expression_width == 4) {
    simd::inline_wide([&] { generation(simd::Packs<4>{}); });
    return;
  }
#endif
  generation(simd::Packs<2>{});
}

}  // namespace rookery
