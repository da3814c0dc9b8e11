#include <gtest/gtest.h>

#include "runner/archive/hdf5_archive.hpp"
#include "runner/archive/writer.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

/// An archive of the cells "kept", "plain" and "noted", to which `add` makes additions.
std::string archive_with_additions(const TemporaryFolder& folder, const std::function<void(hid_t)>& add) {
  const std::string path = folder / "a.h5";
  ArchiveWriter writer(path);
  for (const char* label : {"kept", "plain", "noted"}) {
    RunRecord record;
    static_cast<CellKey&>(record.cell) = {label, "p", 1};
    writer.add(record);
  }
  writer.finish();
  add(hdf5::edit_file(path));
  return path;
}

void drop_two_cells(const std::string& path) {
  ArchiveWriter writer(path);
  Archive fewer = writer.archive();
  std::erase_if(fewer.cells, [](const auto& entry) { return entry.first.algorithm != "kept"; });
  writer.finish_with(std::move(fewer));
}

TEST(Additions, OutliveADroppedCellWhoseCurvesGo) {
  const TemporaryFolder folder;
  const std::string path =
      archive_with_additions(folder, [](hid_t file) { hdf5::require_group(file, "curves/noted/p/d1/mine"); });
  drop_two_cells(path);
  const hdf5::Handle file = hdf5::open_file(path);
  const auto children = [&](const char* group) { return hdf5::child_names(hdf5::require_group(file, group)); };
  EXPECT_EQ(children("curves"), (std::vector<std::string>{"kept", "noted"}));
  EXPECT_EQ(children("curves/noted/p/d1"), std::vector<std::string>{"mine"});
  EXPECT_EQ(Archive::open(path).run_count(), 1);
}

TEST(Additions, OnADatasetKeepItsCellFromBeingDropped) {
  const TemporaryFolder folder;
  const std::string path = archive_with_additions(folder, [](hid_t file) {
    hdf5::write_attribute(hdf5::Handle(H5Oopen(file, "curves/noted/p/d1/seed", H5P_DEFAULT)), "note", "mine");
  });
  EXPECT_NE(refusal([&] { drop_two_cells(path); }).find("/curves/noted/p/d1/seed would go"), std::string::npos);
  EXPECT_EQ(Archive::open(path).run_count(), 3);
}

}  // namespace
}  // namespace rookery::testing
