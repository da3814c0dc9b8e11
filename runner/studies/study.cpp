#include "runner/studies/study.hpp"

#include <cmath>

#include "generated/studies.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

using Fields = std::vector<std::string>;

/// Without the header. With a study's name, only the rows that start with it.
std::vector<Fields> rows_in(std::string_view csv, const std::string& study = {}) {
  std::vector<Fields> rows;
  for (const std::string& line : split(trim(csv.substr(csv.find('\n'))), '\n')) {
    if (study.empty() || line.starts_with(study + ',')) rows.push_back(split(line, ','));
  }
  return rows;
}

uint64_t count_in(const std::string& field) { return parse_count(field).value(); }
double number_in(const std::string& field) { return parse_real(field).value_or(not_a_number); }

std::vector<PublishedCell> read_published(std::string_view csv) {
  std::vector<PublishedCell> cells;
  for (const Fields& field : rows_in(csv)) {
    PublishedCell& cell = cells.emplace_back(PublishedCell{{field[1], field[2], count_in(field[3])},
                                                           field[0],
                                                           count_in(field[4]),
                                                           Printed::parse(field[5]),
                                                           Printed::parse(field[6]),
                                                           Printed::parse(field[7]),
                                                           find_caveat(field[8]),
                                                           {},
                                                           Printed::parse(field[10])});
    if (field[9].empty()) continue;
    for (const std::string& number : split(field[9], ' ')) cell.design.push_back(parse_real(number).value());
  }
  return cells;
}

void read_statistics(Study& study) {
  for (const Fields& f : rows_in(generated::rank_sums_csv, study.name))
    study.tests.push_back({{f[2], f[4], count_in(f[5])}, f[1], f[3], number_in(f[6]), f[7], f[8]});
  for (const Fields& f : rows_in(generated::wins_csv, study.name))
    study.wins.push_back({f[1], f[2], f[3], {count_in(f[4]), count_in(f[5]), count_in(f[6])}});
  for (const Fields& f : rows_in(generated::ranks_csv, study.name))
    study.ranks.push_back({f[1], f[2], f[3], number_in(f[4]), number_in(f[5])});
  for (const Fields& f : rows_in(generated::times_csv, study.name))
    study.times.push_back({{f[2], f[4], count_in(f[5])}, f[1], f[3], number_in(f[6])});
  for (const Fields& f : rows_in(generated::medians_csv, study.name)) {
    study.medians.push_back(
        {{f[2], f[3], count_in(f[4])}, f[1], number_in(f[5]), number_in(f[6]), number_in(f[7]), number_in(f[8])});
  }
}

}  // namespace

Printed Printed::parse(const std::string& text) {
  if (text.empty()) return {};
  // Some deviations are printed below the range of doubles.
  const double value = parse_real(text).value_or(0);
  const std::vector<std::string> parts = split(lower_case(text), 'e');
  const size_t point = parts[0].find('.');
  const double decimals = point == std::string::npos ? 0 : real(parts[0].size() - point - 1);
  return {value, value == 0 ? 0 : std::pow(10, (parts.size() > 1 ? parse_real(parts[1]).value() : 0) - decimals)};
}

Study Study::named(std::string_view name) {
  const std::pair<Study, std::string_view> all[] = {
      {{"inccla", "INCCLA: Wang, Song and Teng (2022)", true, generated::inccla_toml}, generated::inccla_csv},
      {{"nicsa", "NICSA: Qu and Fu (2019)", false, generated::nicsa_toml}, generated::nicsa_csv},
      {{"ifcsa", "IFCSA: Cheng, Huang and Chen (2021)", false, generated::ifcsa_toml}, generated::ifcsa_csv},
      {{"iico", "IICO: Zhang, Gao, Li, Zhao and Song (2022)", false, generated::iico_toml}, generated::iico_csv},
      {{"gfcs", "GFCS: Liu, Wu, Lai, Yuan, Kou and Yu (2023)", true, generated::gfcs_toml}, generated::gfcs_csv},
      {{"winners", "Winners of the CEC competitions", true, generated::winners_toml}, generated::winners_csv}};
  std::vector<std::string> names;
  for (auto [study, csv] : all) {
    if (names.emplace_back(study.name) != lower_case(name)) continue;
    study.published = read_published(csv);
    read_statistics(study);
    return study;
  }
  refuse_unknown("study", name, names);
}

std::string column_of(const std::string& label) { return label.substr(0, label.find(" (")); }

}  // namespace rookery
