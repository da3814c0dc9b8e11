#include "core/matrix.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>
#include <string>

namespace rookery {

constexpr std::align_val_t alignment{block_size * sizeof(double)};

Buffer::Buffer(size_t size)
    : data_(static_cast<double*>(::operator new((size + block_size) * sizeof(double), alignment))) {
  std::fill_n(data(), size + block_size, 0.0);
}

void Buffer::Release::operator()(double* data) const { ::operator delete(data, alignment); }

void refuse_unequal_rows() { throw std::length_error("the rows of an expression differ in size, or one is empty"); }

Vector::Vector(std::span<const double> coordinates) : Vector(coordinates.size()) {
  std::ranges::copy(coordinates, begin());
}

Vector::Vector(size_t size, double value) : Vector(size) { std::fill_n(data(), size, value); }

Vector::Vector(std::initializer_list<Entry> entries) : Vector() {
  const bool is_size = entries.size() == 1 && entries.begin()->is_integer;
  if (is_size && entries.begin()->value < 0) throw std::length_error("a Vector cannot have a negative size");
  *this = Vector(is_size ? static_cast<size_t>(entries.begin()->value) : entries.size());
  if (!is_size) std::ranges::transform(entries, begin(), &Entry::value);
}

Vector& Vector::operator=(Vector&& source) {  // NOLINT(*-noexcept-move-constructor,*-exception-escape)
  if (!empty()) return *this = ConstRow(source);
  take(source);
  return *this;
}

void Vector::fit(size_t size, size_t shared) {
  if ((size & ~shared) != 0) refuse_unequal_rows();
  if (!empty()) {
    throw std::length_error("a row of size " + std::to_string(size) + " cannot fill a Vector of size " +
                            std::to_string(size_));
  }
  *this = Vector(size);
}

Matrix::Matrix(Points points) : Matrix(points.rows(), points.columns()) { copy(points, *this); }

void copy(Points from, Rows to) { std::copy_n(from.data(), from.rows() * from.stride(), to.data()); }

}  // namespace rookery
