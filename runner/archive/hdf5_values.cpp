#include "runner/archive/hdf5_values.hpp"

#include <algorithm>
#include <cstring>

namespace rookery::hdf5 {
namespace {

void visit_elements(hid_t type, char* elements, size_t count, const Values::ReferenceVisitor& visit) {
  if (!has_references(type)) return;
  const size_t size = H5Tget_size(type);
  const H5T_class_t kind = H5Tget_class(type);
  for (char* element = elements; element != elements + count * size; element += size) {
    if (kind == H5T_REFERENCE) {
      const bool is_region = H5Tequal(type, H5T_STD_REF_DSETREG) > 0;
      if (!is_region && H5Tequal(type, H5T_STD_REF_OBJ) <= 0) throw Error("an unknown kind of reference");
      visit(is_region ? H5R_DATASET_REGION : H5R_OBJECT, element);
    } else if (kind == H5T_COMPOUND) {
      for (int i = 0; i < H5Tget_nmembers(type); ++i) {
        visit_elements(Handle(H5Tget_member_type(type, i)), element + H5Tget_member_offset(type, i), 1, visit);
      }
    } else {
      const Handle item(H5Tget_super(type));
      hvl_t list{size / H5Tget_size(item), element};
      if (kind == H5T_VLEN) std::memcpy(&list, element, sizeof list);
      visit_elements(item, static_cast<char*>(list.p), list.len, visit);
    }
  }
}

}  // namespace

Address address_of(hid_t parent, const std::string& name) {
  Address address = 0;
  check(H5Rcreate(&address, parent, name.c_str(), H5R_OBJECT, H5I_INVALID_HID));
  return address;
}

std::optional<std::vector<std::string>> attribute_names(hid_t parent, const std::string& name) {
#if H5_VERSION_GE(1, 12, 0)
  H5O_info2_t object{};
  check(H5Oget_info_by_name3(parent, name.c_str(), &object, H5O_INFO_NUM_ATTRS, H5P_DEFAULT));
#else
  H5O_info_t object{};
  check(H5Oget_info_by_name2(parent, name.c_str(), &object, H5O_INFO_NUM_ATTRS, H5P_DEFAULT));
#endif
  // HDF5 1.10 crashes if it meets an unreadable attribute while it makes a table of them. A search for an absent name
  // tries those in the object's header, and the others need no table in their native order.
  if (object.num_attrs > 0 && H5Aexists_by_name(parent, name.c_str(), "\x01", H5P_DEFAULT) < 0) return std::nullopt;
  std::vector<std::string> names;
  for (hsize_t i = 0; i < object.num_attrs; ++i) {
    const auto fetch = [&](char* to, size_t size) {
      return H5Aget_name_by_idx(parent, name.c_str(), H5_INDEX_NAME, H5_ITER_NATIVE, i, to, size, H5P_DEFAULT);
    };
    std::string attribute(size_t{1} << 16U, '\0');  // The format allows no longer name.
    const ssize_t length = fetch(attribute.data(), attribute.size());
    if (length < 0) return std::nullopt;
    names.emplace_back(attribute, 0, length);
  }
  return names;
}

Handle open_attribute(hid_t parent, const std::string& name, const std::string& attribute) {
  // Not H5Aopen_by_name: in HDF5 1.10 a write through it goes to the parent.
  if (const hid_t object = H5Oopen(parent, name.c_str(), H5P_DEFAULT); object >= 0) {
    return Handle(H5Aopen(Handle(object), attribute.c_str(), H5P_DEFAULT));
  }
  const auto names = attribute_names(parent, name);
  if (!names) throw Error("an attribute cannot be read");
  const hsize_t index = std::ranges::find(*names, attribute) - names->begin();
  return Handle(H5Aopen_by_idx(parent, name.c_str(), H5_INDEX_NAME, H5_ITER_NATIVE, index, H5P_DEFAULT, H5P_DEFAULT));
}

bool has_references(hid_t type) { return H5Tdetect_class(type, H5T_REFERENCE) > 0; }

Values::Values(Handle holder)
    : holder_(std::move(holder)),
      is_attribute_(H5Iget_type(holder_) == H5I_ATTR),
      type_(is_attribute_ ? H5Aget_type(holder_) : H5Dget_type(holder_)),
      space_(is_attribute_ ? H5Aget_space(holder_) : H5Dget_space(holder_)),
      count_(H5Sget_simple_extent_npoints(space_)),
      bytes_(count_ * H5Tget_size(type_)) {
  if (count_ == 0) return;
  check(is_attribute_ ? H5Aread(holder_, type_, bytes_.data())
                      : H5Dread(holder_, type_, H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes_.data()));
}

Values::~Values() {
  if (count_ == 0) return;
#if H5_VERSION_GE(1, 12, 0)
  H5Treclaim(type_, space_, H5P_DEFAULT, bytes_.data());
#else
  H5Dvlen_reclaim(type_, space_, H5P_DEFAULT, bytes_.data());
#endif
}

void Values::visit_references(const ReferenceVisitor& visit) { visit_elements(type_, bytes_.data(), count_, visit); }

void Values::write_back() {
  check(is_attribute_ ? H5Awrite(holder_, type_, bytes_.data())
                      : H5Dwrite(holder_, type_, H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes_.data()));
  holder_.close();
}

void Values::copy_to(hid_t object, const std::string& name) const {
  const Handle properties(H5Aget_create_plist(holder_));
  const Handle copy(H5Acreate2(object, name.c_str(), type_, space_, properties, H5P_DEFAULT));
  if (count_ > 0) check(H5Awrite(copy, type_, bytes_.data()));
}

}  // namespace rookery::hdf5
