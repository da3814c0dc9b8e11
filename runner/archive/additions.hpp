#pragma once

#include <map>
#include <set>

#include "runner/archive/archive.hpp"
#include "runner/archive/hdf5_values.hpp"
#include "runner/support/file.hpp"

namespace rookery {

/// What users have added to an archive's HDF5 file.
///
/// The library cannot copy every object, least of all those of its later versions. So the successor of a file with
/// additions starts as a copy of its bytes, in which only Rookery's datasets are replaced. What is attached to those,
/// or points at them, then follows them to their new addresses.
class Additions {
 public:
  /// Surveys the file. Throws an InputError if an addition cannot be carried.
  explicit Additions(const File& file);

  bool empty() const { return is_empty_; }
  /// Throws an InputError if an addition lies where the curves of this cell belong.
  void require_room_for(const CellKey& cell) const;

  /// Takes Rookery's datasets out of `copy`, calls `write` to put in those of `archive`, and connects the additions to
  /// them. Throws an InputError if an addition depends on a dataset that `archive` no longer has.
  void carry(hid_t copy, const Archive& archive, const std::function<void()>& write) const;

 private:
  /// An attribute of the object at `path`, or else the dataset itself.
  struct Holder {
    std::string path;
    std::optional<std::string> attribute;
  };

  void survey_own_group(const std::string& path, std::vector<std::string>& foreign);
  void survey_foreign(const std::string& path, std::vector<std::string>& pending);
  void survey_attributes(const std::string& path, hdf5::Address address);
  void survey_references(const Holder& holder);
  std::optional<hdf5::Address> target_of(H5R_type_t kind, const void* reference) const;
  bool is_own_dataset(const std::string& group, const std::string& name) const;
  [[noreturn]] void refuse_unreadable(const std::string& what) const;

  void redirect_references(hid_t copy, const Holder& holder) const;
  void remove_unused_groups(hid_t copy, const Archive& archive) const;

  const File& file_;
  hdf5::Handle old_;
  bool is_empty_ = true;
  std::map<std::string, std::optional<Cell>> groups_;  ///< Rookery's, by path. The root's is empty.
  std::map<hdf5::Address, std::string> datasets_;      ///< Rookery's.
  std::set<hdf5::Address> seen_;
  std::set<hdf5::Address> targets_;                             ///< Of references.
  std::map<std::string, std::vector<std::string>> attributes_;  ///< On Rookery's datasets.
  std::map<std::string, std::string> hard_links_;               ///< To Rookery's datasets.
  std::vector<Holder> referrers_;                               ///< To Rookery's datasets.
};

}  // namespace rookery
