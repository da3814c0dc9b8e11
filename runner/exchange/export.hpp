#pragma once

#include "runner/archive/archive.hpp"
#include "runner/support/file_names.hpp"

namespace rookery {

using Cells = std::vector<const StoredCell*>;
/// Returns what the reader of the files should know.
using Exporter = std::vector<std::string>(const Cells& cells, const std::string& folder);

Exporter export_csv, export_cec, export_ioh, export_coco;
/// The files of an entry, for cec2019 or for a protocol with marks.
std::vector<std::string> export_entry(const std::string& name, const Cells& cells, const std::string& folder);

// What the exporters share.

/// The cells whose problems `fits` accepts, and whose curves have the marks that the format needs: the first
/// evaluation, unless `marks_of` says otherwise. It tells what it leaves out, and refuses if nothing is left.
Cells exportable(const Cells& cells, const char* kind_of_problem, bool (*fits)(const Cell& cell),
                 std::vector<uint64_t> (*marks_of)(const Cell& cell) = nullptr);

/// The runs that did not fail.
std::vector<const StoredRun*> finished_runs(const StoredCell& cell);

/// The best value so far wherever the archive knows it exactly: checkpoints, target crossings, the last improvement.
std::map<uint64_t, double> known_course(const Run& run, const Trace& trace);

}  // namespace rookery
