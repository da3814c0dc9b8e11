#include "runner/archive/selection.hpp"

#include <algorithm>
#include <set>

#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::string without_options(const std::string& name) { return name.substr(0, name.find(':')); }

uint64_t number_in(std::string_view name) {
  return parse_count(name.substr(std::min(name.find_first_of("0123456789"), name.size()))).value_or(0);
}

bool matches_problem(const std::string& pattern, const std::string& problem) {
  const std::string wanted = without_options(pattern);
  const std::string name = without_options(problem);
  if (pattern != wanted && pattern.substr(wanted.size()) != problem.substr(name.size())) return false;
  if (wanted == name || wanted == suite_of(name)) return true;
  const std::vector<std::string> ends = split(wanted.substr(wanted.find('/') + 1), '-');
  const uint64_t number = name == suite_of(name) ? 0 : number_in(name.substr(name.find('/')));
  return suite_of(wanted) == suite_of(name) && ends.size() == 2 && number > 0 && number >= number_in(ends[0]) &&
         number <= number_in(ends[1]);
}

std::vector<std::string> distinct(const std::vector<const StoredCell*>& cells, const auto& field) {
  std::set<std::string> values;
  for (const StoredCell* cell : cells) values.insert(field(*cell));
  std::vector<std::string> ordered(values.begin(), values.end());
  std::ranges::sort(ordered, natural_less);
  return ordered;
}

}  // namespace

std::string suite_of(const std::string& problem) { return problem.substr(0, problem.find_first_of("/:")); }

uint64_t function_number(const std::string& problem) {
  const std::string name = without_options(problem);
  const size_t slash = name.find("/f");
  return slash == std::string::npos ? 0 : parse_count(std::string_view(name).substr(slash + 2)).value_or(0);
}

uint64_t instance_number(const std::string& problem) {
  return problem.find(":instance=") == std::string::npos ? 1 : parse_count(split(problem, '=').back()).value_or(1);
}

std::vector<std::string> labels_named(const std::string& name, const std::vector<std::string>& labels,
                                      std::string_view kind) {
  if (std::ranges::find(labels, name) != labels.end()) return {name};
  std::vector<std::string> same;
  std::vector<std::string> variants;
  for (const std::string& label : labels) {
    if (lower_case(label) == lower_case(name)) same.push_back(label);
    if (lower_case(label).starts_with(lower_case(name) + ":")) variants.push_back(label);
  }
  if (same.empty() && variants.empty()) refuse_unknown(kind, name, labels);
  return same.empty() ? variants : same;
}

std::set<std::string> labels_listed(const std::vector<std::string>& texts, const std::vector<std::string>& labels,
                                    std::string_view kind) {
  std::set<std::string> listed;
  for (const std::string& text : texts) {
    for (const std::string& name : std::ranges::count(labels, text) > 0 ? std::vector{text} : split(text, ',')) {
      for (std::string& label : labels_named(name, labels, kind)) listed.insert(std::move(label));
    }
  }
  return listed;
}

std::vector<const StoredCell*> select_cells(const Archive& archive, const Selection& selection) {
  std::vector<const StoredCell*> cells = archive.all_cells();
  if (cells.empty()) refuse("the archive has no runs yet; run or resume its sweep first");

  const auto labels = distinct(cells, [](const Cell& cell) { return cell.algorithm; });
  const std::set<std::string> algorithms = labels_listed(selection.algorithms, labels);
  const auto ids = distinct(cells, [](const Cell& cell) { return cell.problem; });
  std::set<std::string> problems;
  for (const std::string& pattern : selection.problems) {
    const auto matches = [&](const std::string& id) { return matches_problem(lower_case(pattern), lower_case(id)); };
    if (std::ranges::none_of(ids, matches)) refuse_unknown("problem in the results", pattern, ids);
    std::ranges::copy_if(ids, std::inserter(problems, problems.end()), matches);
  }
  const auto sizes = distinct(cells, [](const Cell& cell) { return std::to_string(cell.dimension); });
  for (const uint64_t dimension : selection.dimensions) {
    if (std::ranges::count(sizes, std::to_string(dimension)) == 0)
      refuse("the results have no dimension {}; they have {}", dimension, join(sizes));
  }

  std::erase_if(cells, [&](const StoredCell* cell) {
    return (!algorithms.empty() && !algorithms.contains(cell->algorithm)) ||
           (!problems.empty() && !problems.contains(cell->problem)) ||
           (!selection.dimensions.empty() && !std::ranges::binary_search(selection.dimensions, cell->dimension));
  });
  if (cells.empty()) refuse("no cell passes all the filters; widen one");
  return cells;
}

}  // namespace rookery
