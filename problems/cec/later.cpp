#include "problems/cec/later.hpp"

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "problems/kernels/linear.hpp"

namespace rookery::cec {
namespace {

constexpr auto with_shift =
    flag_parameter("shift", true, "Off puts the optimum, and every part of a composition, at the origin");
constexpr auto with_rotation = flag_parameter("rotation", true, "Off leaves out every rotation");

/// The files of one function at one dimension.
class Files {
 public:
  Files(DataReader& data, size_t number, bool shifts, bool rotates)
      : is_shifted(shifts),
        is_rotated(rotates),
        data_(data),
        number_(std::to_string(number)),
        suffix_(number_ + "_D" + std::to_string(data.dimension()) + ".txt") {}

  const bool is_shifted, is_rotated;

  size_t dimension() const { return data_.dimension(); }
  Vector origin(size_t k) const {
    return is_shifted ? data_.vector("shift_data_" + number_ + ".txt", k * numbers_a_line) : Vector(dimension());
  }
  Matrix rotation(size_t k) const {
    if (is_rotated) return data_.matrix("M_" + suffix_, k);
    Matrix identity(dimension(), dimension());
    for (size_t j = 0; j < dimension(); ++j) identity[j][j] = 1;
    return identity;
  }
  /// Counted from 1.
  Vector permutation(size_t k) const { return data_.vector("shuffle_data_" + suffix_, k * dimension()); }

 private:
  static constexpr size_t numbers_a_line = 100;
  DataReader& data_;
  std::string number_, suffix_;
};

Formula simple(const Body& body, const Files& files, size_t k) {
  const Base& base = *body.segments.front().base;
  const Vector origin = files.origin(k);
  Formula z(files.dimension());
  z.shift(origin, &base == &lunacek ? lunacek_scales(origin) : constant_vector(origin.size(), base.scale));
  if (body.is_rotated && files.is_rotated) return z.rotate(files.rotation(k)).add(base.function);
  return z.add(&base == &lunacek ? base::unrotated_lunacek : base.function);
}

std::vector<size_t> segment_lengths(const Body& body, size_t dimension, bool first_takes_the_rest) {
  if (dimension == 5 && body.segments.size() == 4) return {1, 1, 1, 2};  // A special case in the CEC2020 code.
  std::vector<size_t> lengths;
  size_t total = 0;
  for (const Segment& segment : body.segments) total += lengths.emplace_back((segment.tenths * dimension + 9) / 10);
  (first_takes_the_rest ? lengths.front() : lengths.back()) -= total - dimension;
  return lengths;
}

/// The permutation and each segment's scale are folded into the rows of the rotation.
Formula hybrid(const Body& body, const Files& files, size_t k, bool first_takes_the_rest) {
  const size_t n = files.dimension();
  const Vector origin = files.origin(k);
  const Vector permutation = files.permutation(k);
  const Matrix rotation = files.rotation(k);
  const Vector flips = lunacek_scales(origin);
  const std::vector<size_t> lengths = segment_lengths(body, n, first_takes_the_rest);

  Formula z(n);
  Matrix map(n, n);
  for (size_t s = 0, first = 0; s < lengths.size(); first += lengths[s++]) {
    const Base& base = *body.segments[s].base;
    // In the organisers' code, Schaffer F7 reads the head of the whole vector and Lunacek the signs at the head of o.
    const size_t source = &base == &schaffer_7 ? 0 : first;
    for (size_t j = 0; j < lengths[s]; ++j) {
      map[first + j] =
          (&base == &lunacek ? flips[j] : base.scale) * rotation[static_cast<size_t>(permutation[source + j]) - 1];
    }
    z.add(&base == &lunacek ? base::unrotated_lunacek : base.function, first, lengths[s]);
  }
  return z.shift(origin).rotate(map);
}

std::shared_ptr<const Problem> make(const SuiteTable& table, size_t i, size_t dimension, const Settings& options) {
  DataReader data(table.name, dimension);
  const Files files(data, table.file_numbers.empty() ? i + 1 : table.file_numbers[i],
                    !table.has_switches || options[with_shift], !table.has_switches || options[with_rotation]);
  const double offset = table.biases.empty() ? 100 * real(i + 1) : table.biases[i];
  const auto formula = [&](const Body& body, size_t k) {
    return body.is_hybrid() ? hybrid(body, files, k, table.first_segment_takes_the_rest) : simple(body, files, k);
  };
  Composed parts = table.functions[i].parts;
  // The components' offsets follow the switch of the shift, not that of the bias.
  for (Part<Body>& part : parts) part.bias = files.is_shifted ? part.bias : 0;
  if (parts.size() == 1) return problem(formula(parts[0].recipe, 0), data, offset, options, table.marks);
  return problem(compose(parts, formula, [&](size_t k) { return files.origin(k); }), data, offset, options,
                 table.marks);
}

std::string title_of(const Composed& parts) {
  const Body& body = parts.front().recipe;
  if (parts.size() > 1 && body.is_hybrid()) return "composition of " + counted(parts.size(), "hybrid");
  std::vector<std::string> titles;
  for (const Part<Body>& part : parts) {
    for (const Segment& segment : part.recipe.segments) titles.emplace_back(segment.base->title);
  }
  if (parts.size() > 1) return "composition of " + join(titles);
  return body.is_hybrid() ? "hybrid of " + join(titles) : (body.is_rotated ? "rotated " : "") + titles.front();
}

std::vector<uint64_t> marks_with(double rounding, size_t dimension, uint64_t budget) {
  std::vector<uint64_t> marks;
  for (int k = 0; k <= 15; ++k) {
    // Dividing by the power keeps the marks that are whole numbers exact.
    marks.push_back(static_cast<uint64_t>(real(budget) / std::pow(real(dimension), (15 - k) / 5.0) + rounding));
  }
  return marks;
}

}  // namespace

Suite suite_from(SuiteTable table) {
  const auto shared = std::make_shared<const SuiteTable>(std::move(table));
  Suite suite{shared->name, shared->source, {}};
  for (size_t i = 0; i < shared->functions.size(); ++i) {
    const Composed& parts = shared->functions[i].parts;
    Dimensions dimensions{.listed = shared->dimensions, .usual = shared->usual_dimension};
    std::erase_if(dimensions.listed, [&](size_t dimension) {
      return (dimension == 2 && parts.front().recipe.is_hybrid()) ||
             (shared->lacks != nullptr && shared->lacks(i + 1, dimension));
    });
    suite.functions.push_back(
        {"f" + std::to_string(i + 1), title_of(parts), dimensions,
         shared->has_switches ? std::vector<Parameter>{with_bias, with_shift, with_rotation}
                              : std::vector<Parameter>{with_bias},
         [shared, i](size_t dimension, const Settings& options) { return make(*shared, i, dimension, options); }});
  }
  return suite;
}

std::vector<uint64_t> power_marks(size_t dimension, uint64_t budget) { return marks_with(0, dimension, budget); }

std::vector<uint64_t> rounded_power_marks(size_t dimension, uint64_t budget) {
  return marks_with(0.5, dimension, budget);
}

}  // namespace rookery::cec
