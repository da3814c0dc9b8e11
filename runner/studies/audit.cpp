#include "runner/studies/audit.hpp"

#include <algorithm>
#include <cmath>

#include "runner/analysis/cautions.hpp"
#include "runner/analysis/descriptive.hpp"
#include "runner/report/axes.hpp"
#include "runner/report/layout.hpp"
#include "runner/report/page.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

constexpr std::pair<const char*, const char*> probes[] = {
    {"classic/f1", "sphere"},    {"classic/f3", "Schwefel 1.2"}, {"classic/f4", "Schwefel 2.21"},
    {"classic/f9", "Rastrigin"}, {"classic/f10", "Ackley"},      {"classic/f11", "Griewank"}};

constexpr const char* audit_rule =
    "The loss is log10 of the median error when shifted over that when centred, with errors floored at 1e-8. A "
    "function shows bias if the loss is at least 1 and the rank-sum test finds it at 0.05, with Holm's correction over "
    "the functions. Two such functions flag an algorithm.";

/// With fewer runs not even separated samples are significant after the correction.
constexpr size_t fewest_runs = 5;

std::vector<std::string> notes_on(const std::vector<Audit>& audits) {
  std::vector<const StoredCell*> cells;
  for (const Audit& audit : audits) cells.insert(cells.end(), audit.cells.begin(), audit.cells.end());
  return cautions_on(cells);
}

Panel loss_panel(std::vector<Audit> audits) {
  const auto total_loss = [](const Audit& audit) {
    double total = 0;
    for (const FunctionAudit& function : audit.functions) total += std::isfinite(function.loss) ? function.loss : 0;
    return -total;
  };
  std::ranges::stable_sort(audits, {}, total_loss);
  std::vector<std::string> labels;
  labels.reserve(audits.size());
  for (const Audit& audit : audits) labels.push_back(audit.label);
  Panel panel{.name = "centre-bias",
              .caption = "The loss on each function. Beyond the dashed line it counts as bias, if it is significant.",
              .y = row_axis(labels),
              .height = std::max(70.0, 20 * real(labels.size()))};
  double least = -1;
  double greatest = 2;
  for (size_t f = 0; f < std::size(probes); ++f) {
    Series& losses = panel.series.emplace_back(Series{probes[f].second, points_style(f, Style::Marker(f + 1))});
    for (size_t row = 0; row < audits.size(); ++row) {
      const double loss = audits[row].functions[f].loss;
      if (!std::isfinite(loss)) continue;
      losses.x.push_back(loss);
      losses.y.push_back(real(row) + 0.08 * (real(f) - 2.5));
      least = std::min(least, loss - 0.5);
      greatest = std::max(greatest, loss + 0.5);
    }
  }
  panel.x = linear_axis("Orders of magnitude lost when the optimum is shifted", least, greatest);
  panel.x.has_grid = true;
  panel.guides = {{"", {.dash = Style::Dash::dashed, .width = 1}, {1, 1}, {panel.y.from, panel.y.to}}};
  return panel;
}

}  // namespace

Sweep audit_sweep(const Block& settings) {
  Sweep sweep{{settings}};
  for (const auto& [id, title] : probes) sweep.blocks[0].problems.push_back({id});
  for (const uint64_t seed : settings.seeds) {
    Block shifted = sweep.blocks[0];
    shifted.seeds = {seed};
    for (Choice& problem : shifted.problems) problem.settings = {{"shift", std::to_string(seed)}};
    sweep.blocks.push_back(std::move(shifted));
  }
  return sweep;
}

Audit::Audit(const Archive& archive, std::string algorithm, const Block& settings, bool strict)
    : label(std::move(algorithm)), runs(settings.seeds.size()), strict_ties(strict) {
  std::vector<double> p;
  for (const auto& [id, title] : probes) {
    std::array<std::vector<double>, 2> errors;
    std::array<std::vector<Standing>, 2> standings;
    for (const size_t side : {0U, 1U}) {
      for (const uint64_t seed : settings.seeds) {
        const StoredCell& cell = archive.cells.at(
            {label, side == 0 ? id : fmt::format("{}:shift={}", id, seed), settings.dimensions.front()});
        const Run& run = cell.runs.at(seed);
        cells.push_back(&cell);
        failed += run.failed() ? 1 : 0;
        const double error = errors.at(side).emplace_back(run.failed() ? infinity : std::max(run.error, solved_error));
        standings.at(side).push_back({0, error, strict_ties ? 0 : round_off_at(run.best_value)});
      }
      std::ranges::sort(errors.at(side));
    }
    const double centred = quantile_of(errors[0], 0.5);
    const double shifted = quantile_of(errors[1], 0.5);
    functions.push_back({title, centred, shifted, std::log10(shifted / centred),
                         p.emplace_back(rank_sum_test(standings[0], standings[1]).p), 1});
  }
  const std::vector<double> adjusted = holm(p);
  for (size_t f = 0; f < functions.size(); ++f) functions[f].p_holm = adjusted[f];
}

const char* Audit::verdict() const {
  if (failed > 0) return "runs failed";
  if (std::ranges::count_if(functions, &FunctionAudit::shows_bias) >= 2) return "biased";
  return runs < fewest_runs ? "too few runs" : "clear";
}

Table losses_table(const std::vector<Audit>& audits) {
  Table table{"Median errors",
              {"algorithm", "function", "centred", "shifted", "loss", "p", "p_holm", "bias", "verdict"},
              {},
              notes_on(audits)};
  for (const Audit& audit : audits) {
    for (const FunctionAudit& f : audit.functions) {
      table.rows.push_back({audit.label,
                            f.title,
                            {f.centred, 3},
                            {f.shifted, 3},
                            {f.loss, 3},
                            {f.p, 2},
                            {f.p_holm, 2},
                            f.shows_bias() ? "yes" : "no",
                            audit.verdict()});
    }
  }
  return table;
}

Table audit_verdicts_table(const std::vector<Audit>& audits) {
  Table table{"Centre bias: the loss on each function, with * where it shows bias",
              {"algorithm", "verdict"},
              {},
              notes_on(audits)};
  for (const auto& [id, title] : probes) table.columns.emplace_back(title);
  for (const Audit& audit : audits) {
    std::vector<Entry>& row = table.rows.emplace_back(std::vector<Entry>{audit.label, audit.verdict()});
    for (const FunctionAudit& function : audit.functions)
      row.emplace_back(std::round(10 * function.loss) / 10 + 0.0).suffix = function.shows_bias() ? "*" : "";
  }
  table.notes.emplace_back(audit_rule);
  if (!audits.empty()) table.notes.emplace_back(describe_ties(audits.front().strict_ties));
  return table;
}

void write_audit(const std::vector<Audit>& audits, const std::string& protocol, const std::string& folder) {
  write_file(folder + "/audit.csv", render(losses_table(audits), Format::csv));
  Page page("Audit for centre bias", protocol);
  page.heading("Verdicts");
  page.table(audit_verdicts_table(audits));
  page.figures(lay_out({loss_panel(audits)}, "", {page_width}));
  page.heading("Functions");
  page.table(losses_table(audits));
  page.write(folder + "/report.html", folder + "/figures");
}

}  // namespace rookery
