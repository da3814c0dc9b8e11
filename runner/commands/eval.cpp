#include "runner/commands/eval.hpp"

#include <algorithm>
#include <cmath>

#include "core/objective.hpp"
#include "problems/registry.hpp"
#include "runner/external/log_scale.hpp"
#include "runner/plan/limits.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/line_reader.hpp"
#include "runner/support/messages.hpp"
#include "runner/support/monitoring.hpp"

namespace rookery::commands {
namespace {

std::vector<std::string> words_of(std::string line) {
  std::ranges::replace(line, '\t', ' ');
  std::vector<std::string> words = split(line, ' ');
  std::erase(words, "");
  return words;
}

/// Semicolons, blanks or commas separate numbers. Beside either of the others, a comma between digits is a decimal
/// comma; counting the coordinates then catches a line that meant something else.
std::vector<std::string> fields_of(const std::string& line) {
  const std::vector<std::string> words = words_of(line);
  const auto borders_comma = [](const std::string& word) { return word.starts_with(',') || word.ends_with(','); };
  const bool has_semicolon = line.find(';') != std::string::npos;
  const bool by_commas = !has_semicolon && (words.size() == 1 || std::ranges::any_of(words, borders_comma));
  std::vector<std::string> fields = by_commas ? split(line, ',') : has_semicolon ? split(line, ';') : words;
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
  for (std::string& field : fields) {
    if (field.size() > 2 && field.front() == '"' && field.back() == '"') field = field.substr(1, field.size() - 2);
    std::ranges::replace(field, ',', '.');
  }
  return fields;
}

void read_point(const std::vector<std::string>& fields, Row point) {
  for (size_t j = 0; j < std::min(fields.size(), point.size()); ++j) {
    point[j] = parse_real(fields[j]).value_or(not_a_number);
    if (!std::isfinite(point[j]))
      refuse("{} is not a finite number; give coordinates only, with no header", in_quotes(fields[j]));
  }
  if (fields.size() != point.size()) {
    refuse("it has {}, and a point needs {}; separate them by blanks, commas or semicolons",
           counted(fields.size(), "number"), point.size());
  }
}

}  // namespace

std::shared_ptr<const Problem> problem_of(const EvalOptions& options, const Catalog& catalog) {
  const std::vector<ChosenFunction> chosen = catalog.functions(parse_choice(options.problem));
  if (chosen.size() != 1)
    refuse("{} is several functions; name one function, as in {}", in_quotes(options.problem), chosen.front().id());
  const Function& function = *chosen.front().function;
  const auto& given = options.dimension;
  const size_t dimension = given && !function.dimensions.is_fixed()
                               ? parse_count_within("dimension", *given, 1, largest_dimension)
                               : function.dimensions.usual;
  if (!function.dimensions.allow(dimension) || (given && parse_count(*given) != dimension)) {
    refuse("{} has no dimension {}; allowed: {}", chosen.front().id(), given.value_or(""),
           function.dimensions.describe());
  }
  if (const auto caution = cec::variant_caution(chosen.front().id()); !caution.empty()) tell("warning: {}", caution);
  return in_real_units(function.make(dimension, chosen.front().options));
}

void eval(const EvalOptions& options, File points, const std::function<void(const std::vector<double>&)>& take,
          const Monitor& monitor) {
  const Monitoring monitoring(monitor);
  const Catalog catalog = catalog_of(options.code);
  const auto problem = problem_of(options, catalog);
  Objective objective(*problem);
  Vector point(problem->dimension());
  LineReader lines(std::move(points), limits::line_bytes, std::numeric_limits<uint64_t>::max());
  while (const auto line = lines.next()) {
    const std::vector<std::string> fields = fields_of(*line);
    // Only "# " starts a comment: a spreadsheet writes its errors as #DIV/0!.
    if (fields.empty() || line->starts_with("# ")) continue;
    within(lines.place(), [&] { read_point(fields, point); });
    std::vector<double> numbers(1);
    objective.evaluate(ConstRow(point), numbers.data());
    if (const size_t count = problem->info().all_constraints(); count > 0 && options.with_constraints) {
      std::ranges::copy(objective.constraints(0), std::back_inserter(numbers));
    } else if (count > 0) {
      numbers.push_back(objective.violation(0));
    }
    take(numbers);
  }
}

}  // namespace rookery::commands
