#include <sys/stat.h>

#include <cerrno>

#include "runner/archive/hdf5_archive.hpp"
#include "runner/archive/hdf5_series.hpp"
#include "runner/archive/hdf5_table.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

/// Reads traces a block of rows at a time. The file stays open, so a later publish does not disturb it.
class StoredCurves : public TraceSource {
 public:
  StoredCurves(hdf5::Handle file, std::string path, std::string real)
      : TraceSource(std::move(real)), file_(std::move(file)), path_(std::move(path)) {}

  hid_t file() const { return file_; }

 private:
  Trace read(const CellKey& cell, uint64_t row) override {
    try {
      if (cell != cell_ || row < first_ || row >= first_ + block_.size()) load(cell, row);
      Trace trace = block_[row - first_];
      if (series_) trace.series = series_->read(row);
      return trace;
    } catch (const hdf5::Error& error) {
      block_.clear();
      series_.reset();
      file_ = {};  // Or the next opening would share its outdated caches.
      fail_to_read(path_, error);
    }
  }

  void load(const CellKey& cell, size_t first) {
    constexpr size_t most_columns = 10'000'000;
    errno = 0;
    block_.clear();
    cell_ = cell;
    first_ = first;
    const hdf5::Handle group(H5Gopen2(file_, join(curves_path(cell), "/").c_str(), H5P_DEFAULT));
    const size_t rows = hdf5::Dataset(group, "seed").rows();
    if (first >= rows) throw hdf5::Error("a run has no curve");
    const size_t count = std::min(rows - first, hdf5::Dataset::block_rows(cell.dimension + 256));

    Trace common;
    if (hdf5::has_child(group, "evaluations")) {
      const hdf5::Dataset axis(group, "evaluations");
      if (axis.columns() != 0 || axis.rows() > most_columns) throw hdf5::Error("the axis has the wrong shape");
      common.evaluations.resize(axis.rows());
      axis.read(0, axis.rows(), H5T_NATIVE_UINT64, common.evaluations.data());
    }
    std::vector<Trace> block(count, common);
    visit_curves(common, [&]<class Number>(const char* name, const std::vector<Number>& /*kind*/) {
      if (!hdf5::has_child(group, name)) return;
      const hdf5::Dataset dataset(group, name);
      const size_t width = dataset.columns();
      if (width == 0 || width > most_columns) throw hdf5::Error("a curve has the wrong shape");
      std::vector<Number> numbers(count * width);
      dataset.read(first, count, hdf5::type_of(numbers.data()), numbers.data());
      for (size_t i = 0; i < count; ++i) {
        visit_curves(block[i], [&](std::string_view field, auto& row) {
          if (field == name) row.assign(&numbers[i * width], &numbers[i * width] + width);
        });
      }
    });
    const Trace& sample = block.front();
    const size_t targets = sample.best.empty() ? 0 : error_targets().size();
    if (sample.best.size() != sample.evaluations.size() || sample.hit_evaluations.size() != targets ||
        sample.hit_values.size() != targets) {
      throw hdf5::Error("the curves do not fit their axes");
    }
    series_.reset();
    if (hdf5::has_child(group, series_index_name)) series_.emplace(group);
    block_ = std::move(block);
  }

  hdf5::Handle file_;
  std::string path_;
  CellKey cell_;
  size_t first_ = 0;
  std::vector<Trace> block_;
  std::optional<SeriesReader> series_;
};

void require_hdf5_signature(const std::string& path) {
  constexpr std::string_view signature = "\x89HDF\r\n\x1a\n";
  if (struct stat status{}; ::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
    refuse("{} is not a file; name an archive, such as results.h5", path);
  }
  const std::string start = File::to_read(path).read_at(0, signature.size());
  if (start.empty()) refuse("{} is empty, not an archive; remove it, or choose another name", path);
  if (!signature.starts_with(start)) refuse("{} is not an HDF5 file; choose another name", path);
}

Archive read_tables(const std::shared_ptr<StoredCurves>& curves) {
  const uint64_t format = hdf5::read_count_attribute(curves->file(), "format_version");
  Archive archive;
  Launch launch;
  hdf5::read_table(
      curves->file(), "provenance", [&](auto&& visit) { visit_launch(launch, visit, format); },
      [&] { archive.add(launch); });

  Cell cell;
  hdf5::read_table(
      curves->file(), "cells", [&](auto&& visit) { visit_cell(cell, visit, format); },
      [&] { archive.cells[cell] = {cell, {}}; });

  Run run;
  StoredCell* current = nullptr;
  hdf5::read_table(
      curves->file(), "runs", [&](auto&& visit) { visit_run(cell, run, visit, format); },
      [&] {
        if (current == nullptr || static_cast<CellKey&>(*current) != cell) {
          const auto found = archive.cells.find(cell);
          if (found == archive.cells.end()) throw hdf5::Error("a run has no cell");
          current = &found->second;
        }
        if (format == 1) run.upgrade(cell.budget);
        const size_t row = current->runs.size();
        current->runs.emplace_hint(current->runs.end(), run.seed, StoredRun{run, curves, row});
        if (current->runs.size() == row) throw hdf5::Error("a run is there twice");
      });
  std::erase_if(archive.cells, [](const auto& entry) { return entry.second.runs.empty(); });
  return archive;
}

}  // namespace

void require_known_format(hid_t file, const std::string& path) {
  const uint64_t version = hdf5::read_count_attribute(file, "format_version");
  if (version > format_version) {
    refuse("{} has archive format {}, and this Rookery reads up to {}; open it with a newer one", path, version,
           format_version);
  }
  if (hdf5::read_text_attribute(file, "format") != "rookery" || version == 0) {
    refuse("{} is an HDF5 file, but not a Rookery archive; choose another name", path);
  }
}

void fail_to_read(const std::string& path, const hdf5::Error& error) {
  for (const int cause : {ESTALE, EIO, EACCES, ENOENT, EMFILE, ENFILE, ENOMEM}) {
    if (error.cause != cause) continue;
    errno = cause;
    fail_to_read(path);
  }
  throw ReadError(path + " is a truncated or damaged HDF5 file; restore it from a copy, or choose another name", false);
}

Archive read_hdf5(const std::string& path, const std::string& real) {
  require_hdf5_signature(path);
  try {
    const auto curves = std::make_shared<StoredCurves>(hdf5::open_file(path), path, real);
    require_known_format(curves->file(), path);
    return read_tables(curves);
  } catch (const hdf5::Error& error) {
    fail_to_read(path, error);
  }
}

}  // namespace rookery
