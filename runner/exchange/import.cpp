#include "runner/exchange/import.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <set>

#include "runner/exchange/cec_files.hpp"
#include "runner/exchange/findings.hpp"
#include "runner/exchange/problem_names.hpp"
#include "runner/exchange/vocabulary.hpp"
#include "runner/support/messages.hpp"

namespace rookery::importing {
namespace {

namespace fs = std::filesystem;

constexpr std::array layout_names = {"", "long", "wide", "summary", "cec", "ioh", "coco", "csv"};

std::string ending_of(const std::string& path) { return lower_case(fs::path(path).extension().string()); }

/// In natural order, without what is hidden.
std::vector<std::string> files_under(const std::string& folder) {
  std::vector<std::string> files;
  try {
    for (auto entry = fs::recursive_directory_iterator(folder); entry != fs::end(entry); ++entry) {
      const std::string name = entry->path().filename().string();
      if (name.starts_with('.') || name == "__MACOSX") {
        entry.disable_recursion_pending();
      } else if (entry->is_regular_file()) {
        files.push_back(entry->path().string());
      }
    }
  } catch (const fs::filesystem_error& error) {
    refuse("cannot read {}: {}", folder, error.code().message());
  }
  std::ranges::sort(files, natural_less);
  return files;
}

class Sources {
 public:
  explicit Sources(const ImportRules& rules) : rules_(rules) {}

  void read(const std::string& path) {
    const size_t before = findings.size();
    if (std::error_code ignored; fs::is_directory(path, ignored)) return read_folder(path);
    if (fs::path(path).filename() == cec_index_name || !is_new(path)) return;
    if (!read_file(path, true)) refuse_layout(path);
    if (findings.size() == before) refuse("{} has no finished runs; check that it is the right file", path);
  }

  Findings findings;

 private:
  bool allows(Layout layout) const { return rules_.layout == Layout::unstated || rules_.layout == layout; }
  /// A pipe has no path to compare.
  bool is_new(const std::string& path) {
    std::error_code failure;
    const fs::path real = fs::canonical(path, failure);
    return failure || seen_.insert(real.string()).second;
  }

  bool read_file(const std::string& path, bool is_named) {
    const Text text(File::to_read(path));
    const std::string ending = ending_of(path);
    if (text.lines.empty() && is_named) refuse("{} is empty; check that it is the right file", path);
    if (rules_.layout == Layout::ioh || (ending == ".json" && allows(Layout::ioh))) {
      read_ioh_log(text, findings);
    } else if (rules_.layout == Layout::coco || (ending == ".info" && allows(Layout::coco))) {
      read_coco_log(text, findings);
    } else if (is_named && !text.lines.empty() &&
               (text.lines[0].starts_with("evaluations raw_y") || text.lines[0].starts_with("% f"))) {
      refuse("{} is one part of a log; import the folder that has its .json or .info file", path);
    } else {
      return (allows(Layout::long_table) && read_long_table(text, rules_, findings)) ||
             (allows(Layout::cec) && read_cec_matrix(text, rules_, findings)) ||
             ((allows(Layout::summary) || allows(Layout::wide)) && read_sheet(text, rules_, findings));
    }
    return true;
  }

  [[noreturn]] static void refuse_layout(const std::string& path) {
    refuse(
        "{} has no header with the columns algorithm, problem, dimension, seed and best_value, and shows no other "
        "layout. Pass --layout wide for a column for each problem, algorithm or run (with --algorithm and "
        "--dimension), --layout summary for means, --layout cec for a competition's matrix, or name the columns as "
        "in --column best_value=NAME",
        path);
  }

  /// Logs, exports and competition entries come with other files, which must not be taken for more results.
  void read_folder(const std::string& folder) {
    const size_t before = findings.size();
    std::vector<std::string> tables;
    std::vector<std::string> others;
    for (const std::string& path : files_under(folder)) {
      const std::string name = lower_case(fs::path(path).filename().string());
      const std::string ending = ending_of(path);
      const bool is_export = path_exists(beside(path, "runs.csv")) && path_exists(beside(path, "curves.csv")) &&
                             is_among(name, "runs.csv cells.csv curves.csv targets.csv points.csv");
      const bool is_index = (ending == ".json" && name.starts_with("iohprofiler") && allows(Layout::ioh)) ||
                            (ending == ".info" && allows(Layout::coco));
      const bool is_log_data = is_among(ending, ".dat .tdat .rdat .mdat") && name.find("_dim") != std::string::npos &&
                               fs::path(path).parent_path().filename().string().starts_with("data_f");
      if (is_log_data || name == cec_index_name || !is_new(path)) continue;
      if (is_export && allows(Layout::csv_export)) {
        if (name == "runs.csv") read_csv_export(fs::path(path).parent_path().string(), findings);
      } else if (is_index) {
        read_file(path, false);
      } else {
        const bool is_table =
            is_among(ending, ".txt .csv .tsv .dat") && !name.starts_with("readme") && !name.starts_with("licen");
        (is_table ? tables : others).push_back(path);
      }
    }
    std::erase_if(tables, [&](const std::string& path) {
      if (!allows(Layout::cec)) return false;
      ImportRules by_name = rules_;
      if (rules_.problem.empty()) by_name.layout = Layout::unstated;
      return read_cec_matrix(Text(File::to_read(path)), by_name, findings);
    });
    const bool takes_tables =
        findings.size() == before && (allows(Layout::long_table) || allows(Layout::wide) || allows(Layout::summary));
    std::erase_if(tables, [&](const std::string& path) { return takes_tables && read_file(path, false); });
    if (findings.size() == before) {
      if (!tables.empty()) refuse_layout(tables[0]);
      for (const std::string& path : others) refuse_other_formats(path);
      refuse("{} has no results: no tables, matrices, or logs of IOHprofiler or COCO; check the path", folder);
    }
    tables.insert(tables.end(), others.begin(), others.end());
    if (!tables.empty()) tell("warning: left out {}: {}", counted(tables.size(), "file"), some_of(tables));
  }

  const ImportRules& rules_;
  std::set<std::string> seen_;
};

}  // namespace

Layout parse_layout(std::string_view name) {
  const auto* const found = std::find(layout_names.begin() + 1, layout_names.end(), lower_case(name));
  if (found == layout_names.end()) refuse_unknown("layout", name, {layout_names.begin() + 1, layout_names.end()});
  return static_cast<Layout>(found - layout_names.begin());
}

const char* name_of(Layout layout) { return layout_names.at(static_cast<size_t>(layout)); }

Imported read_results(const std::vector<std::string>& paths, const Catalog& catalog, const ImportRules& rules) {
  Sources sources(rules);
  for (const std::string& path : paths) sources.read(path);
  if (sources.findings.empty()) refuse("there are no results in {}; check the path", some_of(paths));
  return collect(std::move(sources.findings), catalog, rules);
}

}  // namespace rookery::importing
