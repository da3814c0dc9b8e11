// Attributes and datasets of any type, as users add them.
#pragma once

#include <optional>

#include "runner/archive/hdf5.hpp"

namespace rookery::hdf5 {

/// Where an object lies in its file. An object reference is just that.
using Address = hobj_ref_t;
Address address_of(hid_t parent, const std::string& name);

/// Nothing if this library cannot read one of them. The object itself need not be readable.
std::optional<std::vector<std::string>> attribute_names(hid_t parent, const std::string& name);
Handle open_attribute(hid_t parent, const std::string& name, const std::string& attribute);
bool has_references(hid_t type);

/// The whole content of an attribute or a dataset.
class Values {
 public:
  explicit Values(Handle holder);
  Values(const Values&) = delete;
  Values& operator=(const Values&) = delete;
  ~Values();

  /// Shows every reference, however deep it lies in the type. The visitor may change it.
  using ReferenceVisitor = std::function<void(H5R_type_t kind, void* reference)>;
  void visit_references(const ReferenceVisitor& visit);

  void write_back();
  /// Gives another object this attribute.
  void copy_to(hid_t object, const std::string& name) const;

 private:
  Handle holder_;
  bool is_attribute_;
  Handle type_;
  Handle space_;
  size_t count_;
  std::vector<char> bytes_;
};

}  // namespace rookery::hdf5
