// Sheets of runs and tables of means. Each number is described by the headers above it and the labels beside it.
#include <algorithm>
#include <cmath>
#include <set>

#include "runner/analysis/descriptive.hpp"
#include "runner/exchange/findings.hpp"
#include "runner/exchange/sheet.hpp"
#include "runner/exchange/vocabulary.hpp"
#include "runner/support/messages.hpp"

namespace rookery::importing {
namespace {

/// A row of headers, with a label for each column of numbers, or a column of labels, with one for each row.
struct Level {
  bool is_header;
  std::vector<std::string> labels;
  Role role = Role::unknown;
  std::string heading = {};
};

/// A merged cell is saved in its first place alone.
void fill_merged(std::vector<std::string>& labels) {
  for (size_t i = 1; i < labels.size(); ++i) labels[i] = labels[i].empty() ? labels[i - 1] : labels[i];
}

Role role_shown_by(const std::vector<std::string>& labels) {
  std::vector<std::string> names = labels;
  std::erase(names, "");
  const size_t statistics =
      std::erase_if(names, [](const std::string& name) { return statistic_named(name) != Statistic::none; });
  const auto all_are = [&](const auto& test) {
    return !names.empty() && std::ranges::all_of(names, [&](const std::string& name) { return bool(test(name)); });
  };
  if (all_are(run_named)) return Role::run;
  if (all_are(dimension_named)) return Role::dimension;
  if (all_are(parse_count)) return Role::index;
  const auto is_problem = [](const std::string& name) {
    return (function_named(name) && !parse_count(name)) || lower_case(name).starts_with("engineering/");
  };
  if (2 * size_t(std::ranges::count_if(names, is_problem)) > names.size()) return Role::problem;
  const bool has_means = std::ranges::count(labels, Statistic::mean, statistic_named) > 0;
  const bool has_deviations = std::ranges::count(labels, Statistic::deviation, statistic_named) > 0;
  if (names.empty() && labels.front().empty()) return Role::none;  // Only the rows under the runs have labels.
  const bool are_statistics = statistics >= names.size() && (names.empty() || (has_means && has_deviations));
  return are_statistics ? Role::statistic : Role::unknown;
}

/// "DE_mean" and "DE Std" are an algorithm and a statistic. Nothing unless most labels are like that.
std::optional<Level> split_off_statistics(Level& level) {
  Level names = level;
  Level statistics{level.is_header, level.labels, Role::statistic};
  size_t splits = 0;
  for (size_t i = 0; i < level.labels.size(); ++i) {
    std::string label = level.labels[i];
    if (label.ends_with(')')) label.pop_back();
    const size_t gap = label.find_last_of("_ (-.");
    if (gap == std::string::npos || statistic_named(label) != Statistic::none ||
        statistic_named(label.substr(gap + 1)) == Statistic::none)
      continue;
    names.labels[i] = trim(std::string_view(label).substr(0, gap));
    statistics.labels[i] = label.substr(gap + 1);
    ++splits;
  }
  if (2 * splits <= level.labels.size() || std::ranges::count(statistics.labels, Statistic::mean, statistic_named) == 0)
    return std::nullopt;
  level = names;
  return statistics;
}

class SheetReader {
 public:
  SheetReader(const Text& text, const ImportRules& rules)
      : text_(text), rules_(rules), sheet_(text, rules.decimal_mark), is_wide_(rules.layout == Layout::wide) {}

  bool read(Findings& findings) {
    const bool is_meant = rules_.layout != Layout::unstated;
    find_rows();
    if (!rows_.empty()) find_columns();
    if (columns_.empty() && is_meant) refuse("{} has no rows of numbers; check that it is the right file", text_.name);
    if (columns_.empty()) return false;
    find_headers();
    const bool has_means = has_pairs() || has(Role::statistic);
    if (!is_meant && !has_means) return false;
    if (is_wide_ && has_means) refuse("{} holds means, not runs; pass --layout summary", text_.name);
    assign_roles();
    if (are_other_competitions(title_, rules_.suite))
      refuse("{}: the title speaks of {}; correct --suite, or remove the title", text_.name, competition_named(title_));
    const size_t before = findings.size();
    is_wide_ ? read_runs(findings) : read_means(findings);
    if (findings.size() == before)
      refuse("{} has no {}", text_.name,
             is_wide_ ? "runs; check the layout" : "means; label their rows or columns Mean");
    if (!left_out_.empty())
      tell("note: {}: these are not imported: {}", text_.name, join({left_out_.begin(), left_out_.end()}));
    if (gaps_ > 0) tell("note: {}: {} without a number", text_.name, counted(gaps_, "place"));
    return true;
  }

 private:
  /// What the labels say of one number.
  struct Description {
    CellKey key;
    std::string run;
    Statistic statistic = Statistic::mean;
    Quantity quantity = Quantity::unstated;
  };

  size_t filled(size_t row) const {
    return sheet_.rows[row].fields.size() - std::ranges::count(sheet_.rows[row].fields, "");
  }
  std::string place(size_t row) const { return text_.place(sheet_.rows[row].line); }
  bool has(Role role) const { return std::ranges::count(levels_, role, &Level::role) > 0; }
  bool has_numbers(size_t row) const {
    return std::ranges::any_of(sheet_.rows[row].fields,
                               [](const auto& field) { return printed_result(field).has_value(); });
  }

  /// A header may number its columns: from 0 or 1, in steps of one, but for CEC2017's gap.
  bool numbers_columns(size_t row) const {
    std::vector<uint64_t> counts;
    for (const std::string& field : sheet_.rows[row].fields) {
      if (!printed_result(field)) continue;
      if (field.find_first_not_of("0123456789") != std::string::npos) return false;
      counts.push_back(parse_count(field).value_or(0));
    }
    for (size_t k = 1; k < counts.size(); ++k) {
      if (counts[k] != counts[k - 1] + 1 && (k != 1 || counts[k] != 3)) return false;
    }
    return counts.size() > 1 && counts[0] <= 1;
  }

  void find_rows() {
    std::vector<size_t> sizes;
    for (size_t row = 0; row < sheet_.rows.size(); ++row) {
      if (has_numbers(row)) sizes.push_back(filled(row));
    }
    if (sizes.empty()) return;
    std::ranges::sort(sizes);
    const size_t usual = sizes[sizes.size() / 2];
    const auto is_header = [&](size_t row) { return !has_numbers(row) && 2 * filled(row) > usual; };
    // A title may have numbers too, but then a header follows it before the numbers go on.
    const auto is_title = [&](size_t row) {
      const bool is_under_header = row > 0 && is_header(row - 1) && filled(row - 1) + 1 >= usual;
      if (is_under_header && (filled(row) >= usual || row + 1 == sheet_.rows.size() || !is_header(row + 1)))
        return false;
      return 2 * filled(row) <= usual || (row + 2 < sheet_.rows.size() && is_header(row + 1) && has_numbers(row + 2));
    };
    size_t first = 0;
    while (first < sheet_.rows.size() && (!has_numbers(first) || is_title(first))) ++first;
    if (first + 1 < sheet_.rows.size() && numbers_columns(first) &&
        (first == 0 || filled(first - 1) < filled(first) || role_named(sheet_.at(first, 0)) != Role::unknown))
      ++first;
    for (size_t row = first; row < sheet_.rows.size(); ++row) {
      if (has_numbers(row)) rows_.push_back(row);
    }
    if (rows_.empty()) return;
    for (size_t row = first; row < sheet_.rows.size(); ++row) {
      if (!has_numbers(row)) check_wordy_row(row);
    }
  }

  /// Footnotes, tallies and a repeated header are passed over. Anything else may start another table.
  void check_wordy_row(size_t row) {
    const auto& fields = sheet_.rows[row].fields;
    const auto is_statistic = [](const std::string& field) { return statistic_named(field) != Statistic::none; };
    const auto repeats = [&](size_t above) {
      return rows_[0] >= above && fields == sheet_.rows[rows_[0] - above].fields;
    };
    if (repeats(1) || repeats(2) || std::ranges::all_of(fields, is_missing)) return;
    const size_t missing =
        std::ranges::count_if(fields, [](const auto& field) { return !field.empty() && is_missing(field); });
    const bool is_tally =
        is_statistic(sheet_.at(row, 0)) || (is_statistic(sheet_.at(row, 1)) && !is_statistic(sheet_.at(row, 2)));
    if (missing > 0 || is_tally) {
      // Its labels may hold for the rows below.
      if (row < rows_.back()) rows_.insert(std::ranges::lower_bound(rows_, row), row);
    } else if (row < rows_.back()) {
      refuse("{}: {} stands among the rows of numbers; correct the row, or give each table a file of its own",
             place(row), in_quotes(*std::ranges::find_if_not(fields, &std::string::empty)));
    } else {
      left_out_.insert(fmt::format("line {}", sheet_.rows[row].line + 1));
    }
  }

  /// Of a column of labels, from the two lowest headers.
  std::string heading_of(size_t column) const {
    if (rows_[0] == 0) return "";
    const std::string& lowest = sheet_.at(rows_[0] - 1, column);
    const bool is_above =
        lowest.empty() && rows_[0] > 1 && role_named(sheet_.at(rows_[0] - 2, column)) != Role::unknown;
    return is_above ? sheet_.at(rows_[0] - 2, column) : lowest;
  }

  void find_columns() {
    for (size_t column = 0; column < sheet_.width; ++column) {
      Level level{false, {}, Role::unknown, heading_of(column)};
      size_t numbers = 0;
      size_t words = 0;
      for (const size_t row : rows_) {
        const std::string& field = level.labels.emplace_back(without_formula_guard(sheet_.at(row, column)));
        if (!is_missing(field)) ++(printed_result(field) ? numbers : words);
      }
      if (numbers + words == 0 && !level.heading.empty()) left_out_.insert(in_quotes(level.heading));
      if (numbers + words == 0) continue;
      const Role shown = role_shown_by(level.labels);
      level.role = role_named(level.heading);
      const std::string word = plain_word(level.heading);
      if (column == 0 && is_among(word, "f")) level.role = Role::problem;
      if (is_wide_ && is_among(word, "runs trials")) level.role = Role::run;
      // An algorithm may be called D, and evaluations may be reported beside a mean.
      if ((level.role == Role::dimension && shown != Role::index && shown != Role::dimension && word.size() <= 2) ||
          (level.role == Role::time && !columns_.empty()))
        level.role = Role::unknown;
      const bool is_index = level.heading.empty() && columns_.empty() && rows_[0] > 0 && shown == Role::index;
      if (level.role == Role::unknown && !is_index && numbers > 0 && (numbers >= words || !columns_.empty())) {
        columns_.push_back(column);
        continue;
      }
      if (level.role == Role::time)
        refuse("{}: {} shows that the rows are a curve, not runs; keep each run's last value", text_.name,
               in_quotes(level.heading));
      if (level.role == Role::unknown && !columns_.empty()) {
        if (!level.heading.empty()) left_out_.insert(in_quotes(level.heading));
        // Beyond the numbers there are signs and remarks, or the labels of statistics under the runs.
        if (std::ranges::count(level.labels, Statistic::mean, statistic_named) == 0) continue;
        level.role = Role::none;
      }
      // A corner may name the columns instead, and "Index" often heads the statistics.
      const bool is_clear = shown == Role::statistic || (shown == Role::problem && level.role != Role::dimension);
      if (level.role == Role::unknown || level.role == Role::index || (is_clear && level.role != Role::none))
        level.role = shown;
      levels_.push_back(std::move(level));
    }
  }

  /// As many rows of headers as it takes to tell the columns apart. What is above them is a title.
  void find_headers() {
    constexpr size_t most_headers = 3;
    std::vector<std::string> joined(columns_.size());
    size_t top = rows_[0];
    for (bool needs_more = true; needs_more && top > 0 && rows_[0] - top < most_headers;) {
      Level level{true, {}};
      for (const size_t column : columns_) level.labels.push_back(without_formula_guard(sheet_.at(top - 1, column)));
      const bool is_lowest = top == rows_[0];
      if (!is_lowest && std::ranges::all_of(level.labels, &std::string::empty)) break;
      --top;
      if (!is_lowest) spread_header(level, top);
      for (size_t j = 0; j < columns_.size(); ++j) joined[j] += level.labels[j] + '\n';
      const auto statistics = is_wide_ ? std::nullopt : split_off_statistics(level);
      if (statistics) levels_.push_back(*statistics);
      level.role = role_shown_by(level.labels);
      const bool lacks_name = is_lowest && level.role == Role::statistic && columns_[0] > 0 &&
                              rules_.algorithm.empty() && !has(Role::algorithm) && top > 0 &&
                              !sheet_.at(top - 1, columns_[0]).empty();
      needs_more = lacks_name || std::set(joined.begin(), joined.end()).size() < joined.size();
      levels_.push_back(std::move(level));
    }
    for (size_t row = 0; row < top; ++row) title_ += text_.lines[sheet_.rows[row].line] + " ";
    const bool needs_none = is_wide_ && !rules_.algorithm.empty() && !rules_.problem.empty() &&
                            (columns_.size() == 1 || rows_.size() == 1 || rules_.across == "runs");
    if (top == rows_[0] && rules_.layout != Layout::unstated && !needs_none && rules_.across != "runs")
      refuse("{}: the numbers have no header; add a row that names each column", place(rows_[0]));
  }

  /// A merged header starts over its first column, which may be one without numbers.
  void spread_header(Level& level, size_t row) const {
    for (size_t j = 1; j < columns_.size(); ++j) {
      for (size_t column = columns_[j]; level.labels[j].empty() && column > columns_[j - 1]; --column)
        level.labels[j] = sheet_.at(row, column);
    }
    fill_merged(level.labels);
  }

  bool has_pairs() const {
    return std::ranges::any_of(columns_, [&](size_t column) {
      const auto result = printed_result(sheet_.at(rows_[0], column));
      return result && !result->deviation.empty();
    });
  }

  void assign_roles() {
    const auto is_open = [](const Level& level) { return level.role == Role::unknown || level.role == Role::index; };
    if (!rules_.across.empty()) {
      const auto header = std::ranges::find_if(levels_, [](const Level& level) {
        return level.is_header && level.role != Role::statistic && level.role != Role::dimension;
      });
      const Role role = rules_.across == "runs" ? Role::run : role_named(rules_.across);
      if (header != levels_.end()) header->role = role;
    }
    // Names come before numbers. Of two sets of names, the problems are across in a sheet of runs, and else down.
    const auto give = [&](Role role, Role from, bool prefers_header) {
      for (const bool is_header : {prefers_header, !prefers_header}) {
        for (Level& level : levels_) {
          if (!has(role) && level.role == from && level.is_header == is_header) level.role = role;
        }
      }
    };
    const auto count_of = [&](bool is_header) {
      return std::ranges::count_if(
          levels_, [&](const Level& level) { return level.is_header == is_header && level.role == Role::unknown; });
    };
    if (is_wide_ && std::ranges::any_of(levels_, [](const Level& level) {
          return !level.is_header && level.role != Role::run && level.role != Role::index && level.role != Role::none;
        })) {
      for (Level& level : levels_) level.role = level.is_header && level.role == Role::index ? Role::run : level.role;
    }
    const bool lacks_both =
        rules_.algorithm.empty() && rules_.problem.empty() && !has(Role::algorithm) && !has(Role::problem);
    if (lacks_both && count_of(true) > 0 && count_of(false) > 0) {
      tell("note: {}: the columns are taken for algorithms, and the rows for problems; if not, pass --columns problems",
           text_.name);
      give(Role::algorithm, Role::unknown, true);
    }
    if (lacks_both && count_of(true) == 2) give(Role::algorithm, Role::unknown, true);
    if (lacks_both && !is_wide_ && count_of(false) == 0 && has(Role::index)) give(Role::algorithm, Role::unknown, true);
    if (rules_.problem.empty()) give(Role::problem, Role::unknown, is_wide_);
    if (rules_.algorithm.empty()) give(Role::algorithm, Role::unknown, true);
    if (rules_.problem.empty()) give(Role::problem, Role::index, is_wide_);
    for (Level& level : levels_) {
      if (level.is_header && level.role == Role::unknown && columns_.size() > 1) {
        refuse(
            "{}: nothing is left for headers such as {} to name; say what they are with --columns problems, "
            "algorithms or runs",
            text_.name, in_quotes(level.labels[0]));
      }
      if (is_wide_ && level.role == Role::unknown && !level.is_header && !has(Role::run)) {
        refuse("{}: rows with labels such as {} may not be runs; head that column Run, Algorithm or Problem",
               text_.name, in_quotes(level.labels[0]));
      }
      if (level.role == Role::unknown && !level.is_header && !level.heading.empty())
        left_out_.insert(in_quotes(level.heading));
      if (level.is_header && level.role == Role::index) level.role = Role::run;
      if (!level.is_header && !is_open(level) && level.role != Role::run && level.role != Role::statistic &&
          level.role != Role::none)
        fill_merged(level.labels);
    }
    if (!is_wide_ && has(Role::run)) refuse("{} has runs, not means; pass --layout wide", text_.name);
  }

  /// Nothing for a number that is no result, such as a rank or the mean under the runs.
  std::optional<Description> describe(size_t i, size_t j) {
    Description found;
    for (const Level& level : levels_) {
      const std::string& label = level.labels[level.is_header ? j : i];
      const Statistic statistic = statistic_named(label);
      const bool is_remark = !level.is_header && level.role == Role::none && !level.heading.empty();
      if (level.role == Role::statistic ? statistic == Statistic::none || statistic == Statistic::other
                                        : statistic != Statistic::none && !is_remark) {
        if (!label.empty()) left_out_.insert(in_quotes(label));
        return std::nullopt;
      }
    }
    for (const Level& level : levels_) {
      const std::string& label = level.labels[level.is_header ? j : i];
      if (label.empty() && level.is_header) {
        refuse("column {} has numbers but no header; name it, and quote numbers that hold the separator",
               columns_[j] + 1);
      }
      if (label.empty() && (level.role == Role::algorithm || level.role == Role::problem))
        refuse("column {} has no label on this row; put a block's name on its first row", columns_[j] + 1);
      if (level.role == Role::algorithm) found.key.algorithm = label;
      if (level.role == Role::problem) found.key.problem = label;
      const auto is_numbered = [](const std::string& name) { return run_named(name) || parse_count(name); };
      if (level.role == Role::run && is_numbered(level.labels[0]) && !is_numbered(label))
        refuse("{} is not the number of a run; number it, or label it as a statistic such as Mean", in_quotes(label));
      if (level.role == Role::run) found.run = label;
      if (level.role == Role::statistic) found.statistic = statistic_named(label);
      if (level.role == Role::statistic) found.quantity = quantity_named(label);
      if (level.role != Role::dimension) continue;
      const auto named = dimension_named(label);
      found.key.dimension = named ? *named : sheet_.numbers.count(label);
    }
    return found;
  }

  /// Calls `take` for each number that is a result.
  void for_each_result(const std::function<void(size_t, size_t, const Description&, const PrintedResult&)>& take) {
    for (size_t i = 0; i < rows_.size(); ++i) {
      within(place(rows_[i]), [&] {
        for (size_t j = 0; j < columns_.size(); ++j) {
          const std::optional<Description> description = describe(i, j);
          if (!description) continue;
          if (columns_[j] >= sheet_.rows[rows_[i]].fields.size())
            refuse("the row is shorter than the others, so its numbers may be under the wrong headers; fill it up");
          const std::string& field = sheet_.at(rows_[i], columns_[j]);
          gaps_ += is_missing(field) ? 1 : 0;
          if (is_missing(field)) continue;
          const auto result = printed_result(field);
          if (!result || (is_wide_ && result->has_marks)) refuse("{} is not a number; correct it", in_quotes(field));
          if (result->has_marks) left_out_.insert("the signs after the numbers");
          take(i, j, *description, *result);
        }
      });
    }
  }

  Finding finding_at(size_t i, const Description& description) const {
    Finding found;
    found.file = text_.name;
    found.line = sheet_.rows[rows_[i]].line;
    found.layout = is_wide_ ? Layout::wide : Layout::summary;
    static_cast<CellKey&>(found.cell) = description.key;
    found.quantity = description.quantity;
    if (found.quantity == Quantity::unstated && rules_.quantity == Quantity::unstated &&
        quantity_named(title_) == Quantity::errors)
      refuse("the title speaks of errors; pass --errors if the numbers are errors, and --values if they are not");
    return found;
  }

  void read_runs(Findings& findings) {
    const bool runs_are_across =
        rules_.across == "runs" || (rows_.size() == 1 && levels_.empty()) ||
        std::ranges::any_of(levels_, [](const Level& level) { return level.is_header && level.role == Role::run; });
    std::map<std::pair<size_t, CellKey>, uint64_t> counts;
    std::vector<std::vector<std::pair<size_t, double>>> series(runs_are_across ? rows_.size() : columns_.size());
    for_each_result([&](size_t i, size_t j, const Description& description, const PrintedResult& result) {
      if (!result.deviation.empty()) refuse("this is a mean with its deviation, not a run; pass --layout summary");
      Finding found = finding_at(i, description);
      found.run.best_value = sheet_.numbers.real_number(result.number);
      const auto named = run_named(description.run);
      const uint64_t count = ++counts[{runs_are_across ? i : j, description.key}];
      found.run.seed = named ? *named : parse_count(description.run).value_or(count);
      found.has_seed = true;
      series[runs_are_across ? i : j].emplace_back(runs_are_across ? j : i, found.run.best_value);
      findings.push_back(std::move(found));
    });
    if (!has(Role::run)) refuse_unlabelled_means(series, runs_are_across);
  }

  /// A spreadsheet's AVERAGE and STDEV under the runs would pass for two more runs.
  void refuse_unlabelled_means(const std::vector<std::vector<std::pair<size_t, double>>>& series,
                               bool are_across) const {
    constexpr size_t most_statistics = 6;
    for (size_t tail = 1; tail <= most_statistics; ++tail) {
      for (size_t offset = 0; offset < tail; ++offset) {
        size_t varied = 0, means = 0, deviations = 0, position = 0;
        for (const auto& numbers : series) {
          if (numbers.size() < tail + 3) continue;
          std::vector<double> runs;
          for (size_t k = 0; k + tail < numbers.size(); ++k) runs.push_back(numbers[k].second);
          const double mean = mean_of(runs);
          const double deviation = deviation_of(runs);
          if (!(deviation > 0)) continue;
          const size_t k = runs.size() + offset;
          const auto is_near = [](double a, double b) { return std::abs(a - b) <= 0.005 * std::abs(b); };
          const bool has_deviation =
              std::any_of(numbers.begin() + ptrdiff_t(k) + 1, numbers.end(), [&](const auto& next) {
                return is_near(next.second, deviation) ||
                       is_near(next.second, deviation * std::sqrt(1 - 1 / real(runs.size())));
              });
          ++varied;
          means += std::abs(numbers[k].second - mean) <= 1e-3 * deviation ? 1 : 0;
          deviations += is_near(numbers[k].second, mean) && has_deviation ? 1 : 0;
          position = numbers[k].first;
        }
        if (varied == 0 || (deviations < varied && (means < varied || varied < 2))) continue;
        refuse(
            "{}: these look like the means of the runs before them; label the statistics, or remove them. If they "
            "are runs, number all runs under the heading Run",
            are_across ? fmt::format("{}, column {}", text_.name, columns_[position] + 1) : place(rows_[position]));
      }
    }
  }

  void read_means(Findings& findings) {
    struct Parts {
      std::optional<Finding> mean;
      std::map<Statistic, double> others;
    };
    std::map<CellKey, Parts> cells;
    bool has_only_counts_in_brackets = true;
    bool has_brackets = false;
    for_each_result([&](size_t i, size_t /*j*/, const Description& description, const PrintedResult& result) {
      Parts& parts = cells[description.key];
      const auto note = [&](Statistic statistic, const std::string& number) {
        const bool is_count = statistic == Statistic::runs || statistic == Statistic::budget;
        if (!parts.others
                 .emplace(statistic, is_count ? real(sheet_.numbers.count(number)) : sheet_.numbers.real_number(number))
                 .second) {
          refuse(
              "{} has a second mean or deviation; keep one, or add a column that tells them apart, such as Dimension",
              in_quotes(trim(description.key.algorithm + " " + description.key.problem)));
        }
      };
      note(description.statistic, result.number);
      if (description.statistic != Statistic::mean) return;
      parts.mean = finding_at(i, description);
      if (result.deviation.empty()) return;
      note(Statistic::deviation, result.deviation);
      has_brackets = has_brackets || result.has_brackets;
      has_only_counts_in_brackets = has_only_counts_in_brackets && result.deviation != "0" &&
                                    result.deviation.find_first_not_of("0123456789") == std::string::npos;
    });
    if (has_brackets && has_only_counts_in_brackets)
      refuse("{}: the numbers in brackets look like ranks; remove them, or write deviations after \u00b1", text_.name);
    size_t without_deviation = 0;
    for (auto& [key, parts] : cells) {
      if (!parts.mean || std::isnan(parts.others[Statistic::mean])) continue;
      Finding& found = findings.emplace_back(std::move(*parts.mean));
      found.run.best_value = parts.others[Statistic::mean];
      found.cell.budget = static_cast<uint64_t>(parts.others[Statistic::budget]);
      const auto runs = static_cast<uint64_t>(parts.others[Statistic::runs]);
      found.cell.summary_runs = runs != 0 ? runs : rules_.runs;
      found.cell.summary_deviation = parts.others.try_emplace(Statistic::deviation, not_a_number).first->second;
      without_deviation += std::isnan(found.cell.summary_deviation) ? 1 : 0;
      if (found.cell.summary_deviation < 0) refuse("{}: a deviation is negative; correct it", found.place());
      if (found.cell.summary_runs == 0)
        refuse("{} has means, but not the number of runs behind them; pass it as in --runs 30", text_.name);
    }
    if (without_deviation > 0)
      tell("note: {} has {} without a deviation, which no test can use", text_.name,
           counted(without_deviation, "mean"));
  }

  const Text& text_;
  const ImportRules& rules_;
  Sheet sheet_;
  bool is_wide_;
  std::vector<size_t> rows_, columns_;  ///< Those with numbers.
  std::vector<Level> levels_;
  std::string title_;
  std::set<std::string> left_out_;
  size_t gaps_ = 0;
};

}  // namespace

bool read_sheet(const Text& text, const ImportRules& rules, Findings& findings) {
  return SheetReader(text, rules).read(findings);
}

}  // namespace rookery::importing
