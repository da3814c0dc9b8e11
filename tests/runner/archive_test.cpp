#include <gtest/gtest.h>

#include <algorithm>

#include "runner/archive/writer.hpp"
#include "runner/support/monitoring.hpp"
#include "tests/support/fixtures.hpp"

namespace rookery::testing {
namespace {

RunRecord record_of(const std::string& label, const std::string& problem, uint64_t seed) {
  const Spy spy({.box = Box(3, -5, 5), .optimum = 0, .constraints = 1}, sphere, [](ConstRow x) { return x[0]; });
  const RunResult result = run_on("random", spy, 20, seed);
  return {{{label, problem, 3}, 20, "random", "", "", "minimise", 0, "", "", ""},
          {result.outcome, seed, 0.5, 1, ""},
          result.trace};
}

void expect_holds(const Archive& archive, const RunRecord& record) {
  const StoredCell* const cell = archive.find(record.cell);
  ASSERT_NE(cell, nullptr) << record.cell.describe();
  const StoredRun& run = cell->runs.at(record.run.seed);
  EXPECT_EQ(cell->difference(record.cell), "");
  EXPECT_TRUE(run.has_result_of(record.run));
  EXPECT_TRUE(cell->trace(run) == record.trace);
}

TEST(Archive, GivesBackWhatItWasGivenUnderAnyName) {
  const TemporaryFolder folder;
  const std::vector<std::string> names = {"a", "a/b", "a%2Fb", ".", "..", "a/d3", "a/", "a//b", "größe λ", "a/."};
  std::vector<RunRecord> records;
  for (const std::string& label : names) {
    for (const std::string& problem : names) records.push_back(record_of(label, problem, records.size()));
  }
  for (uint64_t seed = 1000; seed < 6000; ++seed) records.push_back(record_of("long", "cell", seed));

  // The second half joins a published first half, and is read from the journal before it is read from the file.
  for (const size_t half : {0U, 1U}) {
    ArchiveWriter writer(folder / "a.h5");
    for (size_t i = half; i < records.size(); i += 2) writer.add(records[i]);
    if (half == 1) {
      const Archive meanwhile = Archive::open(folder / "a.h5");
      for (const RunRecord& record : records) expect_holds(meanwhile, record);
    }
    writer.finish();
  }
  EXPECT_FALSE(path_exists(folder / "a.h5.journal"));
  const Archive archive = Archive::open(folder / "a.h5");
  EXPECT_EQ(archive.run_count(), records.size());
  for (const RunRecord& record : records) expect_holds(archive, record);
}

/// The bytes of a journal of five runs, and where each record ends.
std::pair<std::string, std::vector<size_t>> small_journal(const std::string& path) {
  std::vector<size_t> ends;
  ArchiveWriter writer(path);
  for (uint64_t seed = 0; seed < 5; ++seed) {
    writer.add(record_of("a", "p", seed));
    ends.push_back(read_file(journal_path(path)).size());
  }
  return {read_file(journal_path(path)), ends};
}

TEST(Journal, ATornTailIsDroppedAndWrittenOver) {
  const TemporaryFolder folder;
  const auto [bytes, ends] = small_journal(folder / "whole.h5");
  for (size_t length = 0; length < bytes.size(); length += length < 40 ? 1 : 97) {
    write_file(folder / "a.h5.journal", bytes.substr(0, length));
    const auto whole = static_cast<size_t>(std::ranges::upper_bound(ends, length) - ends.begin());
    ArchiveWriter(folder / "a.h5").add(record_of("a", "p", 9));
    const Archive archive = Archive::open(folder / "a.h5");
    ASSERT_EQ(archive.run_count(), whole + 1) << length;
    expect_holds(archive, record_of("a", "p", 9));
  }
}

TEST(Journal, DamageCostsOnlyTheRecordThatItHits) {
  const TemporaryFolder folder;
  const auto [bytes, ends] = small_journal(folder / "whole.h5");
  for (size_t place = 18; place < ends[3]; place += place < 40 ? 1 : 131) {
    std::string damaged = bytes;
    damaged[place] ^= 0x10;
    write_file(folder / "a.h5.journal", damaged);
    std::string said;
    const Monitor monitor{.on_message = [&](const std::string& line) { said += line; }};
    const Monitoring monitoring(monitor);
    const Archive archive = Archive::open(folder / "a.h5");
    EXPECT_NE(said.find("damaged"), std::string::npos);
    ASSERT_EQ(archive.run_count(), 4) << place;
    for (const auto& [seed, run] : archive.cells.begin()->second.runs) expect_holds(archive, record_of("a", "p", seed));
  }
}

TEST(Archive, OnlyAFailedRunIsReplaced) {
  const TemporaryFolder folder;
  const RunRecord good = record_of("a", "p", 1);
  RunRecord bad = good;
  bad.run.failure = "it crashed";
  ArchiveWriter writer(folder / "a.h5");
  for (const RunRecord& record : {bad, good, bad}) writer.add(record);
  expect_holds(Archive::open(folder / "a.h5"), good);
}

TEST(Archive, ASecondWriterIsRefused) {
  const TemporaryFolder folder;
  const ArchiveWriter first(folder / "a.h5");
  EXPECT_NE(refusal([&] { const ArchiveWriter second(folder / "./a.h5"); }).find("another process"), std::string::npos);
}

}  // namespace
}  // namespace rookery::testing
