// Points and populations. Every row starts on a 64-byte boundary and is padded to a whole number of blocks, so
// that kernels load whole vectors. The padding may hold anything, and no result depends on it.
#pragma once

#include <initializer_list>
#include <memory>
#include <span>
#include <utility>

#include "core/expression.hpp"

namespace rookery {

/// Doubles in the widest vector of any target.
inline constexpr size_t block_size = 8;

constexpr size_t padded(size_t columns) { return round_up(columns, block_size); }

/// A read-only view of one row.
class ConstRow : public RookeryRow {
 public:
  ConstRow() = default;
  ConstRow(const double* data, size_t size) : data_(data), size_(size) {}

  size_t size() const { return size_; }
  const double* data() const { return data_; }
  const double* begin() const { return data_; }
  const double* end() const { return data_ + size_; }
  double operator[](size_t j) const { return data_[j]; }

  ROOKERY_INLINE Expression<simd::Load> expression() const { return {{{data_}, size_, size_}}; }

  /// Only here to name the mistake.
  template <Operand Source>
    requires(!std::is_convertible_v<Source, ConstRow>)
  void operator=(const Source& /*source*/) const {
    static_assert(!Operand<Source>, "a ConstRow cannot be written: copy it first, as in Vector v = row");
  }

 private:
  const double* data_ = nullptr;
  size_t size_ = 0;
};

/// A view of one row that acts as a reference: assigning to it writes the coordinates.
class Row : public RookeryRow {
 public:
  Row(double* data, size_t size) : data_(data), size_(size) {}
  Row(const Row&) = default;

  ROOKERY_INLINE Row& operator=(const Row& source) { return *this = ConstRow(source); }
  template <Operand Source>
  ROOKERY_INLINE Row& operator=(const Source& source) {
    simd::assign(data_, size_, as_expression(source).formula);
    return *this;
  }
  ROOKERY_INLINE Row& operator+=(const Operand auto& term) { return *this = *this + term; }
  ROOKERY_INLINE Row& operator*=(const Operand auto& factor) { return *this = *this * factor; }

  size_t size() const { return size_; }
  double* data() const { return data_; }
  double* begin() const { return data_; }
  double* end() const { return data_ + size_; }
  double& operator[](size_t j) const { return data_[j]; }

  operator ConstRow() const { return {data_, size_}; }
  ROOKERY_INLINE auto expression() const { return ConstRow(*this).expression(); }

 private:
  friend class Vector;
  double* data_;
  size_t size_;
};

/// A view of consecutive rows.
template <class Element, class RowView>
class RowRange {
 public:
  RowRange(Element* data, size_t rows, size_t columns) : data_(data), rows_(rows), columns_(columns) {}
  RowRange(RowView row) : RowRange(row.data(), 1, row.size()) {}

  size_t rows() const { return rows_; }
  size_t columns() const { return columns_; }
  size_t stride() const { return padded(columns_); }
  Element* data() const { return data_; }
  RowView operator[](size_t i) const { return {data_ + i * stride(), columns_}; }
  RowRange slice(size_t first, size_t rows) const { return {data_ + first * stride(), rows, columns_}; }

  operator RowRange<const double, ConstRow>() const
    requires(!std::is_const_v<Element>)
  {
    return {data_, rows_, columns_};
  }

 private:
  Element* data_;
  size_t rows_;
  size_t columns_;
};

using Rows = RowRange<double, Row>;
using Points = RowRange<const double, ConstRow>;

/// Aligned storage that starts as zeros. A spare block follows, for kernels that load each coordinate's neighbour.
class Buffer {
 public:
  Buffer() = default;
  explicit Buffer(size_t size);
  double* data() const { return data_.get(); }

 private:
  struct Release {
    void operator()(double* data) const;
  };
  std::unique_ptr<double, Release> data_;
};

[[noreturn]] void refuse_unequal_rows();

/// A row that owns its coordinates. An empty one takes the size of what is assigned to it. Any other keeps its size
/// and its storage, so views of it stay valid.
///
/// It is also a ConstRow, for the sake of `flag ? view : vector`: each of the two converts to the other, and only a
/// base class settles which way to go.
class Vector : public Row, public ConstRow {
  /// An entry of a brace list.
  struct Entry {
    template <class Number>
      requires std::is_arithmetic_v<Number>
    Entry(Number number) : value(real(number)), is_integer(std::is_integral_v<Number>) {}
    double value;
    bool is_integer;
  };

 public:
  Vector() : Row(nullptr, 0) {}
  explicit Vector(size_t size) : Vector(Buffer(padded(size)), size) {}
  Vector(size_t size, double value);
  /// The coordinates; but one integer alone, as in Vector{n}, is a size.
  Vector(std::initializer_list<Entry> entries);
  explicit Vector(std::span<const double> coordinates);
  Vector(ConstRow row) : Vector(std::span(row.data(), row.size())) {}
  Vector(const Row& row) : Vector(ConstRow(row)) {}
  template <class Formula>
  ROOKERY_INLINE Vector(const Expression<Formula>& source) : Vector() {
    *this = source;
  }
  Vector(const Vector& other) : Vector(ConstRow(other)) {}
  Vector(Vector&& other) noexcept : Vector() { take(other); }
  ~Vector() = default;

  template <Operand Source>
  ROOKERY_INLINE Vector& operator=(const Source& source) {
    const auto terms = as_expression(source);
    if constexpr (RowLike<Source>) {
      // Comparing the sizes in an expression would slow every algorithm's inner loop.
      constexpr bool is_row = std::is_base_of_v<RookeryRow, Source>;
      if (size_ == 0 || (is_row && terms.size < size_)) [[unlikely]] {
        fit(terms.size, terms.shared);
      }
    }
    simd::assign(data_, size_, terms.formula);
    return *this;
  }
  Vector& operator=(const Vector& source) { return *this = ConstRow(source); }
  Vector& operator=(Vector&& source);  // NOLINT(performance-noexcept-move-constructor): it refuses a shorter row.
  ROOKERY_INLINE Vector& operator+=(const Operand auto& term) { return *this = *this + term; }
  ROOKERY_INLINE Vector& operator*=(const Operand auto& factor) { return *this = *this * factor; }

  using Row::begin, Row::data, Row::end, Row::expression, Row::size, Row::operator[];
  bool empty() const { return size_ == 0; }

 private:
  using Row::data_, Row::size_;

  Vector(Buffer buffer, size_t size)
      : Row(buffer.data(), size), ConstRow(buffer.data(), size), buffer_(std::move(buffer)) {}
  /// Gives an empty Vector the size of an expression. Throws for any other, and if the rows differ in size.
  __attribute__((cold)) void fit(size_t size, size_t shared);
  void take(Vector& other) noexcept {
    buffer_ = std::move(other.buffer_);
    data_ = std::exchange(other.data_, nullptr);
    size_ = std::exchange(other.size_, 0);
    ConstRow::operator=(std::exchange(static_cast<ConstRow&>(other), ConstRow()));
  }

  Buffer buffer_;
};

/// A row per point.
class Matrix {
 public:
  Matrix() = default;
  Matrix(size_t rows, size_t columns) : buffer_(rows * padded(columns)), rows_(rows), columns_(columns) {}
  explicit Matrix(Points points);
  Matrix(const Matrix& other) : Matrix(Points(other)) {}
  Matrix(Matrix&&) = default;
  Matrix& operator=(const Matrix& other) { return *this = Matrix(other); }
  Matrix& operator=(Matrix&&) = default;
  ~Matrix() = default;

  size_t rows() const { return rows_; }
  size_t columns() const { return columns_; }
  Row operator[](size_t i) { return first(rows_)[i]; }
  ConstRow operator[](size_t i) const { return first(rows_)[i]; }
  Rows first(size_t rows) { return {buffer_.data(), rows, columns_}; }
  Points first(size_t rows) const { return {buffer_.data(), rows, columns_}; }

  operator Rows() { return first(rows_); }
  operator Points() const { return first(rows_); }

 private:
  Buffer buffer_;
  size_t rows_ = 0;
  size_t columns_ = 0;
};

void copy(Points from, Rows to);

}  // namespace rookery
