#include "python/binding/arrays.hpp"

#include <algorithm>
#include <cstring>

namespace rookery::python {
namespace {

/// An object's memory, if it offers any. Python's own protocol costs a fraction of a call to NumPy.
class MemoryView {
 public:
  MemoryView(nb::handle object, int flags) : is_open_(PyObject_GetBuffer(object.ptr(), &view_, flags) == 0) {
    if (!is_open_) PyErr_Clear();
  }
  MemoryView(const MemoryView&) = delete;
  MemoryView& operator=(const MemoryView&) = delete;
  ~MemoryView() {
    if (is_open_) PyBuffer_Release(&view_);
  }

  bool holds_doubles() const { return is_open_ && view_.strides != nullptr && std::string_view(view_.format) == "d"; }
  const Py_buffer* operator->() const { return &view_; }

 private:
  Py_buffer view_{};
  bool is_open_;
};

/// The reference is never given back, because a static outlives the interpreter.
nb::handle lasting_function(const char* module, const char* name) {
  return nb::object(nb::module_::import_(module).attr(name)).release();
}

nb::object filled_array(nb::handle shape, const auto& fill) {
  static const nb::handle empty = lasting_function("numpy", "empty");
  nb::object array = empty(shape);
  fill(static_cast<double*>(MemoryView(array, PyBUF_WRITABLE)->buf));
  return array;
}

}  // namespace

void Batch::read(nb::handle x, size_t dimension) {
  if (read_doubles(x, dimension)) return;
  static const nb::handle as_points = lasting_function("rookery._arrays", "as_points");
  if (!read_doubles(as_points(x, dimension), dimension)) throw nb::type_error("the points cannot be read as numbers");
}

bool Batch::read_doubles(nb::handle x, size_t dimension) {
  const MemoryView view(x, PyBUF_RECORDS_RO);
  if (!view.holds_doubles() || view->ndim < 1 || view->ndim > 2) return false;
  const int last = view->ndim - 1;
  if (static_cast<size_t>(view->shape[last]) != dimension) return false;
  is_one_point_ = last == 0;
  values_.resize(is_one_point_ ? 1 : view->shape[0]);
  if (storage_.rows() < values_.size() || storage_.columns() != dimension) storage_ = Matrix(values_.size(), dimension);

  const Py_ssize_t step = view->strides[last];
  for (size_t i = 0; i < values_.size(); ++i) {
    const char* source = static_cast<const char*>(view->buf) + static_cast<Py_ssize_t>(i) * view->strides[0];
    if (step == sizeof(double)) {
      std::memcpy(storage_[i].data(), source, dimension * sizeof(double));
    } else {
      for (double& coordinate : storage_[i])
        std::memcpy(&coordinate, std::exchange(source, source + step), sizeof(double));
    }
  }
  return true;
}

nb::object Batch::answer() const { return is_one_point_ ? nb::float_(values_.front()) : new_vector(values_); }

nb::object new_vector(std::span<const double> numbers) {
  return filled_array(nb::int_(numbers.size()), [&](double* target) { std::ranges::copy(numbers, target); });
}

nb::object new_matrix(const Points& points) {
  return filled_array(nb::make_tuple(points.rows(), points.columns()), [&](double* target) {
    for (size_t i = 0; i < points.rows(); ++i) target = std::ranges::copy(points[i], target).out;
  });
}

}  // namespace rookery::python
