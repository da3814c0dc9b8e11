#include "problems/cec/composition.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "problems/cec/composition.cpp"
#include <hwy/foreach_target.h>

#include "problems/kernels/tile-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rookery::HWY_NAMESPACE {

HWY_INLINE double decay_of(const cec::Component& component, size_t dimension) {
  return -1 / (2 * real(dimension) * square(component.sigma));
}

HWY_INLINE Vec weight_at(Vec distance, Vec decay) {
  return where(distance == 0.0, splat(1e99), exp(decay * distance) / sqrt(distance));
}

/// The same bits as `blend`, with the components in the lanes.
void blend_one(const cec::Composition& composition, const Points& point, TileValues& values, Workspace& workspace) {
  const size_t count = composition.components.size();
  double weights[block_size] = {};
  double decays[block_size] = {};
  for (size_t k = 0; k < count; ++k) {
    const double* const centre = composition.components[k].centre.data();
    weights[k] =
        sum_over(point.columns(), [&](size_t j) HWY_ATTR { return square(load(point.data() + j) - load(centre + j)); });
    decays[k] = decay_of(composition.components[k], point.columns());
  }
  fill(weights, count, [&](size_t k) HWY_ATTR { return weight_at(load(weights + k), load(decays + k)); });
  double total = 0;
  double weighted = 0;
  double unweighted = 0;
  for (size_t k = 0; k < count; ++k) {
    const cec::Component& component = composition.components[k];
    component.formula(point, values, workspace);
    const double value = component.lambda * values[0] + component.bias;
    total += weights[k];
    weighted += weights[k] * value;
    unweighted += value;
  }
  values[0] = total == 0 ? unweighted / real(count) : weighted / total;
}

/// `x` is the tile as base functions get it.
template <class Tile>
HWY_INLINE void blend_tile(const cec::Composition& composition, const Tile& tile, BaseInput x, TileValues& values,
                           Workspace& workspace) {
  TileValues total_weight{};
  TileValues weighted{};
  TileValues unweighted{};
  for (const cec::Component& component : composition.components) {
    x.weights = component.centre.data();
    TileValues distances{};
    sum_along(x, distances.data(), [](Along at) HWY_ATTR { return square(at.z() - at.weight()); });
    component.formula(tile, values, workspace);
    const Vec decay = splat(decay_of(component, x.size));
    for (size_t i = 0; i < x.rows; i += lanes) {
      const Across rows(x, i);
      const Vec weight = weight_at(rows.of(distances), decay);
      const Vec value = component.lambda * rows.of(values) + component.bias;
      store(&total_weight[i], load(&total_weight[i]) + weight);
      store(&weighted[i], load(&weighted[i]) + weight * value);
      store(&unweighted[i], load(&unweighted[i]) + value);
    }
  }
  // Far outside the box every weight underflows, and the components count equally.
  fill(values.data(), x.rows, [&](size_t i) HWY_ATTR {
    const Vec total = load(&total_weight[i]);
    return where(total == 0.0, load(&unweighted[i]) / real(composition.components.size()), load(&weighted[i]) / total);
  });
}

void blend(const cec::Composition& composition, const Points& tile, TileValues& values, Workspace& workspace) {
  blend_tile(composition, tile, {tile.data(), nullptr, tile.stride(), tile.rows(), tile.columns(), nullptr, nullptr},
             values, workspace);
}

void blend_transposed(const cec::Composition& composition, const TransposedTile& tile, TileValues& values,
                      Workspace& workspace) {
  blend_tile(composition, tile, tile.input(), values, workspace);
}

}  // namespace rookery::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rookery {
HWY_EXPORT(blend);
HWY_EXPORT(blend_one);
HWY_EXPORT(blend_transposed);

size_t cec::Composition::segments() const {
  size_t most = 0;
  for (const Component& component : components) most = HWY_MAX(most, component.formula.segments());
  return most;
}

void cec::Composition::operator()(const Points& tile, TileValues& values, Workspace& workspace) const {
  (tile.rows() == 1 && components.size() <= block_size ? ROOKERY_KERNEL(blend_one) : ROOKERY_KERNEL(blend))(
      *this, tile, values, workspace);
}

void cec::Composition::operator()(const TransposedTile& tile, TileValues& values, Workspace& workspace) const {
  ROOKERY_KERNEL(blend_transposed)(*this, tile, values, workspace);
}
}  // namespace rookery
#endif
