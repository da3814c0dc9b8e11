// NumPy arrays as the library's padded rows, and back.
#pragma once

#include <span>

#include "core/matrix.hpp"
#include "python/binding/binding.hpp"

namespace rookery::python {

/// Takes one point, or a matrix with a point a row, and keeps its storage from call to call.
class Batch {
 public:
  /// Raises TypeError for what is not real numbers, and ValueError for another shape.
  void read(nb::handle x, size_t dimension);

  Points points() const { return storage_.first(values_.size()); }
  std::span<double> values() { return values_; }
  /// The values: a float for a point, and an array for a matrix.
  nb::object answer() const;
  bool is_one_point() const { return is_one_point_; }

 private:
  bool read_doubles(nb::handle x, size_t dimension);

  Matrix storage_;
  std::vector<double> values_;
  bool is_one_point_ = false;
};

nb::object new_vector(std::span<const double> numbers);
nb::object new_matrix(const Points& points);

}  // namespace rookery::python
