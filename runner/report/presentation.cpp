#include "runner/report/presentation.hpp"

#include <algorithm>
#include <cctype>

#include "runner/archive/selection.hpp"
#include "runner/plan/given_order.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::vector<size_t> order_of(const Results& results, const Archive& archive, const std::vector<std::string>& given) {
  std::vector<std::string> stored;
  for (const auto& group : labels_as_given(archive)) stored.insert(stored.end(), group.begin(), group.end());
  std::vector<std::string> labels;
  for (const std::string& text : given) {
    for (const std::string& name : std::ranges::count(stored, text) > 0 ? std::vector{text} : split(text, ','))
      std::ranges::copy(labels_named(name, stored), std::back_inserter(labels));
  }
  labels.insert(labels.end(), stored.begin(), stored.end());
  return order_by(results.algorithms.size(),
                  [&](size_t a) { return std::ranges::find(labels, results.algorithms[a]) - labels.begin(); });
}

/// Both sides may hold '=', so the longest known left side counts.
std::pair<std::string, std::string> assignment_in(const std::string& text, const std::vector<std::string>& known,
                                                  const char* example) {
  for (size_t equals = text.rfind('='); equals != std::string::npos && equals > 0;
       equals = text.rfind('=', equals - 1)) {
    const std::string left(trim(text.substr(0, equals)));
    auto found = std::ranges::find(known, left);
    if (found == known.end()) found = std::ranges::find(known, lower_case(left), lower_case);
    if (found == known.end()) continue;
    const std::string right(trim(text.substr(equals + 1)));
    if (!right.empty()) return {*found, right};
  }
  if (text.find('=') == std::string::npos || text.ends_with('='))
    refuse("{} needs a label, an equals sign and a value, as in {}", in_quotes(text), example);
  refuse_unknown("label in the archive", text.substr(0, text.rfind('=')), known);
}

std::string suite_title(const std::string& suite) {
  std::string title = suite;
  if (suite.starts_with("cec20") || suite == "bbob")
    std::ranges::transform(suite, title.begin(), [](unsigned char letter) { return std::toupper(letter); });
  return title;
}

/// "F5:shift=1" for "classic/f5:shift=1".
std::string name_within_suite(const std::string& id) {
  if (!id.starts_with(suite_of(id) + "/")) return id;
  std::string name = id.substr(id.find('/') + 1);
  if (function_number(id) > 0) name[0] = 'F';
  return name;
}

std::string options_of(const std::string& id) { return id.substr(std::min(id.find(':'), id.size())); }

bool all_share(const Results& results, const auto& property) {
  return std::ranges::all_of(results.problems, [&](const ProblemResults& problem) {
    return property(problem) == property(results.problems.front());
  });
}

bool has_one_suite(const Results& results) {
  const std::string& first = results.problems.front().name;
  return name_within_suite(first) != first && all_share(results, [](const auto& one) { return suite_of(one.name); });
}

std::string shared_options(const Results& results) {
  const bool are_shared =
      has_one_suite(results) && all_share(results, [](const auto& one) { return options_of(one.name); });
  return are_shared ? options_of(results.problems.front().name) : "";
}

}  // namespace

Presentation::Presentation(const Results& shown, const Comparison& compared, const Archive& archive,
                           const std::vector<std::string>& given, const PresentationOptions& options)
    : results(shown), comparison(compared), order(order_of(shown, archive, given)), names(shown.algorithms) {
  std::map<std::string, Style> all_styles = styles_in(archive);
  std::vector<std::string> known;
  for (const auto& [label, style] : all_styles) known.push_back(label);
  for (const std::string& text : options.colours) {
    const auto [label, colour] = assignment_in(text, known, "de=#0072B2");
    if (colour.size() != 7 || colour[0] != '#' ||
        colour.find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos)
      refuse("{} is no colour; write six hexadecimal digits, as in #0072B2", in_quotes(colour));
    all_styles[label].colour = colour;
  }
  for (const std::string& label : results.algorithms) styles.push_back(all_styles.at(label));
  styles[comparison.control].width = 2.6;
  styles[comparison.control].marker_size = 7.5;

  std::set<std::string> problems;
  for (const auto& [key, cell] : archive.cells) problems.insert(key.problem);
  known.insert(known.end(), problems.begin(), problems.end());
  for (const std::string& text : options.names) {
    const auto [label, name] = assignment_in(text, known, "lshade=L-SHADE");
    const auto algorithm = std::ranges::find(results.algorithms, label);
    if (algorithm != results.algorithms.end()) names[algorithm - results.algorithms.begin()] = name;
    if (!all_styles.contains(label)) problem_names[label] = name;
  }
  for (const std::string& name : names) {
    if (std::ranges::count(names, name) > 1)
      refuse("two algorithms would be shown as {}; name them apart", in_quotes(name));
  }
}

Presentation::Presentation(const Results& shown, const Comparison& compared, const Presentation& like)
    : results(shown),
      comparison(compared),
      order(like.order),
      names(like.names),
      styles(like.styles),
      problem_names(like.problem_names) {}

std::string Presentation::name_of(const ProblemResults& problem) const {
  if (const auto given = problem_names.find(problem.name); given != problem_names.end()) return given->second;
  if (!has_one_suite(results)) return problem.name;
  const std::string name = name_within_suite(problem.name);
  return name.substr(0, name.size() - shared_options(results).size());
}

std::string Presentation::title_of(const ProblemResults& problem, bool with_dimension) const {
  std::string title = name_within_suite(problem.name);
  if (title != problem.name) title = suite_title(suite_of(problem.name)) + " " + title;
  if (const auto given = problem_names.find(problem.name); given != problem_names.end()) title = given->second;
  return with_dimension ? fmt::format("{}, D = {}", title, problem.dimension) : title;
}

bool Presentation::has_one_dimension() const {
  return all_share(results, [](const ProblemResults& problem) { return problem.dimension; });
}

std::string Presentation::scope() const {
  const ProblemResults& first = results.problems.front();
  std::string text = has_one_suite(results)         ? suite_title(suite_of(first.name)) + shared_options(results)
                     : results.problems.size() == 1 ? name_of(first)
                                                    : counted(results.problems.size(), "problem");
  if (has_one_suite(results) && text == suite_of(first.name) + shared_options(results)) text = "the suite " + text;
  return has_one_dimension() ? fmt::format("{}, D = {}", text, first.dimension) : text;
}

PartialPresentation::PartialPresentation(const Presentation& whole, const std::vector<const ProblemResults*>& problems)
    : results(whole.results.part(problems)),
      comparison(results, results.algorithms[whole.comparison.control], whole.comparison.level),
      shown(results, comparison, whole) {}

std::vector<ProblemGroup> group_problems(const Results& results) {
  // Fixed-dimension functions would each be alone, so dimensions with a few problems share a group.
  constexpr size_t fewest = 6;
  const auto family = [](const ProblemResults& problem) {
    return problem.name.find('/') == std::string::npos ? "other problems" : suite_of(problem.name);
  };
  std::map<CellKey, size_t> sizes;
  for (const ProblemResults& problem : results.problems) ++sizes[{"", family(problem), problem.dimension}];
  std::map<CellKey, ProblemGroup> groups;
  for (const ProblemResults& problem : results.problems) {
    CellKey key{"", family(problem), problem.dimension};
    if (sizes[key] < fewest) key.dimension = std::numeric_limits<uint64_t>::max();
    groups[key].problems.push_back(&problem);
  }
  std::vector<ProblemGroup> ordered;
  for (auto& [key, group] : groups) {
    const auto [low, high] = std::ranges::minmax(group.problems, {}, &ProblemResults::dimension);
    group.title = fmt::format("{}, D = {}", key.problem, low->dimension);
    if (low->dimension != high->dimension) group.title += fmt::format(" to {}", high->dimension);
    ordered.push_back(std::move(group));
  }
  return ordered;
}

std::map<uint64_t, std::vector<const ProblemResults*>> by_dimension(const Results& results) {
  std::map<uint64_t, std::vector<const ProblemResults*>> groups;
  for (const ProblemResults& problem : results.problems) groups[problem.dimension].push_back(&problem);
  return groups;
}

}  // namespace rookery
