// The module rookery._core. It only carries values and calls between Python and the library.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <memory>
#include <utility>

#include "core/utf8.hpp"

namespace rookery::python {

namespace nb = nanobind;

void bind_commands(nb::module_& module);
void bind_objective(nb::module_& module);
void bind_search(nb::module_& module);

/// The folder of the CEC data in the user's cache.
std::string fetch_cec_data();

/// An object that may be copied and dropped without the interpreter's lock.
using SharedObject = std::shared_ptr<const nb::object>;

inline SharedObject share(nb::handle object) {
  return {new nb::object(nb::borrow(object)), [](const nb::object* last) {
            const nb::gil_scoped_acquire lock;
            delete last;
          }};
}

/// Gives a variable another value until the end of the scope.
template <class Value>
class Scoped {
 public:
  Scoped(Value& variable, Value value) : variable_(variable), before_(std::exchange(variable, value)) {}
  Scoped(const Scoped&) = delete;
  Scoped& operator=(const Scoped&) = delete;
  ~Scoped() { variable_ = before_; }

 private:
  Value& variable_;
  Value before_;
};

template <class Value>
Value field(nb::handle object, const char* name) {
  return nb::cast<Value>(object.attr(name));
}

// Paths and stored texts may hold any bytes.
inline std::string from_bytes(nb::handle object) {
  const auto bytes = nb::cast<nb::bytes>(object);
  return {bytes.c_str(), bytes.size()};
}
inline nb::bytes to_bytes(const std::string& text) { return nb::bytes(text.data(), text.size()); }
inline nb::str to_text(const std::string& text) {
  const std::string valid = valid_utf8(text);
  return nb::str(valid.data(), valid.size());
}

}  // namespace rookery::python
