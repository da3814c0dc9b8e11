#include "runner/archive/additions.hpp"

#include <algorithm>
#include <cstring>
#include <ranges>

#include "runner/archive/hdf5_archive.hpp"
#include "runner/archive/hdf5_header.hpp"
#include "runner/archive/hdf5_series.hpp"
#include "runner/archive/hdf5_table.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using Names = std::set<std::string, std::less<>>;

/// The columns of each table.
const std::map<std::string, Names>& own_tables() {
  static const auto tables = [] {
    std::map<std::string, Names> all;
    const auto into = [&](const char* table) {
      return [&columns = all[table]](const char* name, const auto& /*field*/) { columns.emplace(name); };
    };
    const RunRecord record;
    const Launch launch;
    visit_run(record.cell, record.run, into("runs"));
    visit_cell(record.cell, into("cells"));
    visit_launch(launch, into("provenance"));
    return all;
  }();
  return tables;
}

const Names& own_arrays() {
  static const Names arrays = [] {
    Names all = {"seed", "evaluations", "targets", series_index_name, series_evaluations_name, series_values_name};
    const Trace trace;
    visit_curves(trace, [&](const char* name, const auto& /*field*/) { all.emplace(name); });
    return all;
  }();
  return arrays;
}

void require_own_columns(hid_t file, const std::string& path) {
  for (const auto& [table, columns] : own_tables()) {
    const hdf5::Handle type = hdf5::Dataset(file, table.c_str()).type();
    const auto is_there = [&](const std::string& name) { return H5Tget_member_index(type, name.c_str()) >= 0; };
    if (std::ranges::count_if(columns, is_there) < H5Tget_nmembers(type)) {
      refuse("/{} in {} has added columns, which new rows would lack; move them to a dataset of their own", table,
             path);
    }
  }
}

bool is_hard_link(hid_t parent, const std::string& name) {
  H5L_info_t link{};
  hdf5::check(H5Lget_info(parent, name.c_str(), &link, H5P_DEFAULT));
  return link.type == H5L_TYPE_HARD;
}

H5O_type_t kind_at(hid_t file, hdf5::Address address) {
  H5O_type_t kind = H5O_TYPE_UNKNOWN;
  hdf5::check(H5Rget_obj_type2(file, H5R_OBJECT, &address, &kind));
  return kind;
}

hdf5::Handle open_object(hid_t file, const std::string& path) {
  return hdf5::Handle(H5Oopen(file, path.empty() ? "/" : path.c_str(), H5P_DEFAULT));
}

hdf5::Handle open_holder(hid_t file, const auto& holder) {
  return holder.attribute ? hdf5::open_attribute(file, holder.path, *holder.attribute) : open_object(file, holder.path);
}

/// The paths of the groups down to a cell's, without the root.
std::vector<std::string> groups_of(const CellKey& cell) {
  std::vector<std::string> paths = curves_path(cell);
  for (size_t i = 0; i < paths.size(); ++i) paths[i] = (i == 0 ? "" : paths[i - 1]) + "/" + paths[i];
  return paths;
}

}  // namespace

Additions::Additions(const File& file)
    : file_(file), old_(hdf5::open_file_afresh(file.name())), groups_{{"", {}}, {"/curves", {}}} {
  require_known_format(old_, file_.name());
  require_own_columns(old_, file_.name());
  const uint64_t format = hdf5::read_count_attribute(old_, "format_version");
  Cell cell;
  hdf5::read_table(
      old_, "cells", [&](auto&& visit) { visit_cell(cell, visit, format); },
      [&] {
        const std::vector<std::string> paths = groups_of(cell);
        for (const std::string& path : paths) groups_.try_emplace(path);
        groups_[paths.back()] = cell;
      });

  // Rookery's objects come first, so that another name for one of them is known as such.
  std::vector<std::string> pending;
  survey_own_group("", pending);
  is_empty_ = is_empty_ && pending.empty();
  for (const auto& [address, path] : datasets_) survey_attributes(path, address);
  if (is_empty_) return;
  for (const auto& [path, owner] : groups_) {
    const std::string name = path.empty() ? "/" : path;
    if (H5Lexists(old_, name.c_str(), H5P_DEFAULT) > 0) survey_attributes(name, hdf5::address_of(old_, name));
  }
  while (!pending.empty()) {
    const std::string path = std::move(pending.back());
    pending.pop_back();
    survey_foreign(path, pending);
  }
}

bool Additions::is_own_dataset(const std::string& group, const std::string& name) const {
  return group.empty() ? own_tables().contains(name) : groups_.at(group) && own_arrays().contains(name);
}

void Additions::survey_own_group(const std::string& path, std::vector<std::string>& foreign) {
  const hdf5::Handle group = open_object(old_, path);
  seen_.insert(hdf5::address_of(group, "."));
  Names own_attributes = path.empty() ? Names{"format", "format_version"} : Names{};
  if (const auto& cell = groups_.at(path)) {
    for (const auto& [name, value] : attributes_of(*cell)) own_attributes.insert(name);
  }
  const auto names = hdf5::attribute_names(group, ".");
  is_empty_ = is_empty_ && names && std::ranges::all_of(*names, [&](auto& n) { return own_attributes.contains(n); });

  for (const std::string& name : hdf5::child_names(group)) {
    const std::string child = fmt::format("{}/{}", path, name);
    const bool is_group = groups_.contains(child);
    if (!is_group && !is_own_dataset(path, name)) {
      foreign.push_back(child);
      continue;
    }
    const hdf5::Address address = is_hard_link(group, name) ? hdf5::address_of(group, name) : 0;
    if (address == 0 || kind_at(old_, address) != (is_group ? H5O_TYPE_GROUP : H5O_TYPE_DATASET) ||
        (!is_group && !datasets_.try_emplace(address, child).second)) {
      refuse("{} in {} has a name that Rookery needs; rename it, and put back what was there", printable(child),
             file_.name());
    }
    if (is_group) survey_own_group(child, foreign);
  }
}

void Additions::survey_foreign(const std::string& path, std::vector<std::string>& pending) {
  if (!is_hard_link(old_, path)) return;  // The others go by name, and names stay.
  const hdf5::Address address = hdf5::address_of(old_, path);
  if (const auto own = datasets_.find(address); own != datasets_.end()) {
    hard_links_[path] = own->second;
    return;
  }
  if (!seen_.insert(address).second) {
    targets_.insert(address);
    return;
  }
  survey_attributes(path, address);
  const H5O_type_t kind = kind_at(old_, address);
  if (kind == H5O_TYPE_GROUP) {
    for (const std::string& name : hdf5::child_names(open_object(old_, path))) {
      pending.push_back(fmt::format("{}/{}", path, name));
    }
  } else if (kind == H5O_TYPE_DATASET) {
    try {
      if (hdf5::has_references(hdf5::Handle(H5Dget_type(open_object(old_, path))))) survey_references({path, {}});
    } catch (const hdf5::Error&) {
      if (hdf5::may_hold_references(file_, address)) refuse_unreadable(path);
    }
  }
}

void Additions::survey_attributes(const std::string& path, hdf5::Address address) {
  const auto names = hdf5::attribute_names(old_, path);
  if (datasets_.contains(address)) {
    if (!names) refuse_unreadable("an attribute of " + path);
    if (names->empty()) return;
    is_empty_ = false;
    attributes_[path] = *names;
  }
  for (const std::string& name : names ? *names : hdf5::attributes_with_references(file_, address)) {
    try {
      if (hdf5::has_references(hdf5::Handle(H5Aget_type(hdf5::open_attribute(old_, path, name))))) {
        survey_references({path, name});
      }
    } catch (const hdf5::Error&) {
      // A scale's list of its datasets can name one of Rookery's only if that one lists its scales.
      const auto has_scales = [](const auto& entry) { return std::ranges::count(entry.second, "DIMENSION_LIST") > 0; };
      if (name == "REFERENCE_LIST" && std::ranges::none_of(attributes_, has_scales)) continue;
      refuse_unreadable("an attribute of " + path);
    }
  }
}

void Additions::survey_references(const Holder& holder) {
  bool points_at_own = false;
  hdf5::Values(open_holder(old_, holder)).visit_references([&](H5R_type_t kind, const void* reference) {
    const auto target = target_of(kind, reference);
    if (!target) return;
    targets_.insert(*target);
    points_at_own = points_at_own || datasets_.contains(*target);
  });
  if (points_at_own) referrers_.push_back(holder);
}

/// Nothing for a region that is null, or whose dataset cannot be opened and so is not Rookery's.
std::optional<hdf5::Address> Additions::target_of(H5R_type_t kind, const void* reference) const {
  hdf5::Address address = 0;
  std::memcpy(&address, reference, sizeof address);
  if (address == 0) return std::nullopt;
  if (kind == H5R_OBJECT) return address;
  const hid_t dataset = H5Rdereference2(old_, H5P_DEFAULT, kind, reference);
  return dataset < 0 ? std::nullopt : std::optional(hdf5::address_of(hdf5::Handle(dataset), "."));
}

void Additions::refuse_unreadable(const std::string& what) const {
  refuse(
      "{} in {} cannot be carried over, because this Rookery's HDF5 {}.{} cannot read it; move it to another file, or "
      "write it again with no filter but gzip and without libver=\"latest\"",
      printable(what), file_.name(), H5_VERS_MAJOR, H5_VERS_MINOR);
}

void Additions::require_room_for(const CellKey& cell) const {
  if (is_empty_) return;
  const auto refuse_taken = [&](const std::string& path) {
    refuse("{} in {} lies where the curves of {} belong; rename it", printable(path), file_.name(), cell.describe());
  };
  const std::vector<std::string> paths = groups_of(cell);
  if (const auto own = groups_.find(paths.back()); own != groups_.end() && own->second) return;
  for (const std::string& path : paths) {
    if (!hdf5::has_child(old_, path)) return;
    if (groups_.contains(path)) continue;
    if (!is_hard_link(old_, path) || kind_at(old_, hdf5::address_of(old_, path)) != H5O_TYPE_GROUP) refuse_taken(path);
  }
  for (const std::string& name : own_arrays()) {
    if (const std::string path = paths.back() + "/" + name; hdf5::has_child(old_, path)) refuse_taken(path);
  }
}

void Additions::carry(hid_t copy, const Archive& archive, const std::function<void()>& write) const {
  // The attributes wait on nameless groups, so that the datasets can give up their space to their successors.
  std::map<std::string, hdf5::Handle> parked;
  for (const auto& [path, names] : attributes_) {
    parked[path] = hdf5::Handle(H5Gcreate_anon(copy, H5P_DEFAULT, H5P_DEFAULT));
    for (const std::string& name : names) {
      hdf5::Values(hdf5::open_attribute(copy, path, name)).copy_to(parked[path], name);
    }
  }
  for (const auto& [link, path] : hard_links_) hdf5::check(H5Ldelete(copy, link.c_str(), H5P_DEFAULT));
  for (const auto& [address, path] : datasets_) hdf5::check(H5Ldelete(copy, path.c_str(), H5P_DEFAULT));
  remove_unused_groups(copy, archive);
  write();

  const auto require_kept = [&](const std::string& path) {
    if (H5Lexists(copy, path.c_str(), H5P_DEFAULT) > 0) return;
    refuse("{} would go from {}, but an added attribute, hard link or reference depends on it; remove that first",
           printable(path), file_.name());
  };
  for (const auto& [path, names] : attributes_) {
    require_kept(path);
    for (const std::string& name : names) {
      hdf5::Values(hdf5::Handle(H5Aopen(parked[path], name.c_str(), H5P_DEFAULT)))
          .copy_to(open_object(copy, path), name);
    }
  }
  for (const auto& [link, path] : hard_links_) {
    require_kept(path);
    hdf5::check(H5Lcreate_hard(copy, path.c_str(), copy, link.c_str(), hdf5::utf8_link(), H5P_DEFAULT));
  }
  for (const hdf5::Address target : targets_) {
    if (datasets_.contains(target)) require_kept(datasets_.at(target));
  }
  for (const Holder& holder : referrers_) redirect_references(copy, holder);
}

void Additions::redirect_references(hid_t copy, const Holder& holder) const {
  hdf5::Values values(open_holder(copy, holder));
  values.visit_references([&](H5R_type_t kind, void* reference) {
    const auto own = datasets_.find(target_of(kind, reference).value_or(0));
    if (own == datasets_.end()) return;
    if (kind == H5R_OBJECT) {
      const hdf5::Address address = hdf5::address_of(copy, own->second);
      std::memcpy(reference, &address, sizeof address);
    } else {
      const hdf5::Handle region(H5Rget_region(old_, kind, reference));
      hdf5::check(H5Rcreate(reference, copy, own->second.c_str(), kind, region));
    }
  });
  values.write_back();
}

/// A group that held only dropped cells goes, unless something was added to it or points at it.
void Additions::remove_unused_groups(hid_t copy, const Archive& archive) const {
  std::set<std::string> used = {"", "/curves"};
  for (const auto& [key, cell] : archive.cells) {
    for (std::string& path : groups_of(key)) used.insert(std::move(path));
  }
  for (const auto& [path, cell] : groups_ | std::views::reverse) {
    if (path.empty() || H5Lexists(copy, path.c_str(), H5P_DEFAULT) <= 0) continue;
    const hdf5::Handle group = open_object(copy, path);
    const StoredCell* const now = cell ? archive.find(*cell) : nullptr;
    if (cell && (now == nullptr || now->parameters != cell->parameters || !now->difference(*cell).empty())) {
      for (const auto& [name, value] : attributes_of(*cell)) H5Adelete(group, name.c_str());
    }
    if (used.contains(path) || targets_.contains(hdf5::address_of(group, "."))) continue;
    const auto names = hdf5::attribute_names(group, ".");
    if (names && names->empty() && hdf5::child_names(group).empty()) {
      hdf5::check(H5Ldelete(copy, path.c_str(), H5P_DEFAULT));
    }
  }
}

}  // namespace rookery
