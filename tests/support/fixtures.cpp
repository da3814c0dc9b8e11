#include "tests/support/fixtures.hpp"

#include <cstdlib>

#include "core/text.hpp"
#include "problems/cec/data.hpp"
#include "runner/plan/syntax.hpp"
#include "runner/support/file.hpp"

namespace rookery::testing {

const Catalog& catalog() {
  static const Catalog built_in;
  return built_in;
}

std::shared_ptr<const Problem> problem_named(const std::string& id, size_t dimension) {
  const ChosenFunction chosen = catalog().functions(parse_choice(id)).at(0);
  return chosen.function->make(dimension, chosen.options);
}

std::string reason_to_skip(const std::string& suite) {
  if (!suite.starts_with("cec") || std::getenv("CI") != nullptr) return {};
  try {
    problem_named(suite + (suite == "cec2006" ? "/g03" : "/f4"), 10);
  } catch (const cec::MissingData& error) {
    return error.what();
  }
  return {};
}

Matrix uniform_points(const Box& box, size_t count, uint64_t seed) {
  Random random(seed, box.dimension());
  Matrix points(count, box.dimension());
  for (size_t i = 0; i < count; ++i) points[i] = box.at(random.uniforms());
  return points;
}

std::vector<double> values_at(const Problem& problem, const Points& points) {
  std::vector<double> values(points.rows());
  Objective(problem).evaluate(points, values.data());
  return values;
}

void Spy::evaluate(const Points& points, double* values, Workspace& workspace) const {
  for (size_t i = 0; i < points.rows(); ++i) {
    seen.emplace_back(points[i].begin(), points[i].end());
    values[i] = seen_values.emplace_back(formula_(points[i]));
    if (constraint_) workspace.constraints[i][0] = constraint_(points[i]);
    if (equality) workspace.constraints[i][info().constraints] = equality(points[i]);
  }
}

double sphere(ConstRow x) {
  double total = 0;
  for (const double coordinate : x) total += square(coordinate);
  return total;
}

RunResult run_on(const std::string& algorithm, const Problem& problem, uint64_t budget, uint64_t seed) {
  const ChosenAlgorithm chosen = catalog().choose_algorithm(parse_choice(algorithm));
  RunRequest request{*chosen.algorithm, chosen.settings, problem, "", seed, budget};
  request.handling = chosen.handling;
  return perform(request);
}

void on_every_target(const std::function<void(const std::string&)>& check) {
  for (const std::string& target : simd::available_targets()) {
    simd::use_target(target);
    check(target);
  }
  simd::use_target(simd::available_targets().front());
}

std::string refusal(const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

std::string read_file(const std::string& path) {
  const File file = File::to_read(path);
  return file.read_at(0, file.size());
}

std::vector<std::map<std::string, std::string>> read_rows(const std::string& path) {
  const std::vector<std::string> lines = split(trim(read_file(path)), '\n');
  const std::vector<std::string> header = split(lines[0], ',');
  std::vector<std::map<std::string, std::string>> rows(lines.size() - 1);
  for (size_t i = 0; i < rows.size(); ++i) {
    const std::vector<std::string> fields = split(lines[i + 1], ',');
    for (size_t j = 0; j < header.size(); ++j) rows[i][header[j]] = fields.at(j);
  }
  return rows;
}

std::vector<double> numbers_in(const std::string& list) {
  std::vector<double> numbers;
  for (const std::string& word : split(list, ' ')) {
    if (!word.empty()) numbers.push_back(std::strtod(word.c_str(), nullptr));
  }
  return numbers;
}

}  // namespace rookery::testing
