#include "problems/cec/data.hpp"

#include "python/binding/binding.hpp"

namespace rookery::python {

std::string fetch_cec_data() {
  const nb::gil_scoped_acquire lock;
  const nb::module_ data = nb::module_::import_("rookery._data");
  const nb::object encode = nb::module_::import_("os").attr("fsencode");
  try {
    return from_bytes(encode(data.attr("cached_folder")()));
  } catch (const nb::python_error& error) {
    if (!error.matches(data.attr("FetchError"))) throw;
    throw cec::MissingData(from_bytes(encode(nb::str(error.value()))));
  }
}

}  // namespace rookery::python
