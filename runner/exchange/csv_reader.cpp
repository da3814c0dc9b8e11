#include "runner/exchange/csv_reader.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

#include "runner/support/line_reader.hpp"
#include "runner/support/messages.hpp"

namespace rookery::importing {
namespace {

constexpr size_t longest_row = 1'000'000;
constexpr uint64_t largest_file = 1'000'000'000;

/// Splits lines into fields, and carries a quoted field over their ends.
class Splitter {
 public:
  explicit Splitter(char separator) : separator_(separator) {}

  void add_line(std::string_view line) {
    for (size_t i = 0; i < line.size(); ++i) {
      const bool is_quote = line[i] == '"';
      if (is_quote && in_quotes_ && line.substr(i + 1).starts_with('"')) {
        field_ += line[i++];
      } else if (is_quote && (in_quotes_ || trim(field_).empty())) {
        in_quotes_ = !in_quotes_;
      } else if (separator_ == ' ' && (line[i] == ' ' || line[i] == '\t') && !in_quotes_) {
        if (!field_.empty()) end_field();
      } else if (line[i] == separator_ && !in_quotes_) {
        end_field();
      } else {
        field_ += line[i];
      }
    }
    if (in_quotes_) field_ += '\n';
    if (!in_quotes_ && (separator_ != ' ' || !field_.empty())) end_field();
  }

  bool is_open() const { return in_quotes_; }
  std::vector<std::string> fields;

 private:
  void end_field() { fields.emplace_back(trim(replaced(std::exchange(field_, {}), "\u00a0", " "))); }

  char separator_;
  std::string field_;
  bool in_quotes_ = false;
};

/// One to three digits, a mark, and three digits.
bool may_be_thousands(std::string_view field) {
  if (field.starts_with('-') || field.starts_with('+')) field.remove_prefix(1);
  const size_t mark = field.find_first_not_of("0123456789");
  return mark >= 1 && mark <= 3 && field[0] != '0' && (field[mark] == '.' || field[mark] == ',') &&
         field.size() == mark + 4 && field.find_first_not_of("0123456789", mark + 1) == std::string_view::npos;
}

}  // namespace

void refuse_other_formats(const std::string& name) {
  constexpr const char* sheet = "a workbook; save each sheet as CSV, and import those";
  constexpr const char* packed = "compressed; unpack it, and import what it holds";
  static const std::map<std::string, const char*> formats = {
      {".xlsx", sheet},
      {".xls", sheet},
      {".xlsm", sheet},
      {".ods", sheet},
      {".zip", packed},
      {".gz", packed},
      {".tgz", packed},
      {".tar", packed},
      {".7z", packed},
      {".rar", packed},
      {".mat", "a MATLAB file; load it, save its matrix as text with writematrix, and import that"},
      {".npy", "a NumPy file; load it, save it as text with numpy.savetxt, and import that"},
      {".pdf", "a PDF; copy its table into a spreadsheet, and save that as CSV"},
      {".docx", "a Word document; copy its table into a spreadsheet, and save that as CSV"},
      {".h5", "an HDF5 file; join archives with `rookery merge`"}};
  const auto format = formats.find(lower_case(std::filesystem::path(name).extension().string()));
  if (format != formats.end()) refuse("{} is {}", name, format->second);
}

std::string replaced(const std::string& text, std::string_view from, std::string_view to) {
  std::string result;
  size_t done = 0;
  for (size_t found = 0; (found = text.find(from, done)) != std::string::npos; done = found + from.size())
    result.append(text, done, found - done).append(to);
  return done == 0 ? text : result.append(text, done);
}

Text::Text(File file) : name(file.name()) {
  refuse_other_formats(name);
  LineReader reader(std::move(file), longest_row, largest_file);
  while (auto line = reader.next()) lines.push_back(std::move(*line));
}

std::string Text::place(size_t line) const { return fmt::format("{}, line {}", name, line + 1); }

std::vector<std::string> split_line(std::string_view line, char separator) {
  Splitter row(separator);
  row.add_line(line);
  return row.fields;
}

void for_each_row(const Text& text, char separator, size_t first, const std::function<void(TextRow)>& take) {
  for (size_t line = first; line < text.lines.size(); ++line) {
    Splitter row(separator);
    const size_t start = line;
    size_t length = text.lines[line].size();
    for (row.add_line(text.lines[line]); row.is_open(); row.add_line(text.lines[line])) {
      length += ++line < text.lines.size() ? text.lines[line].size() + 1 : longest_row;
      if (length > longest_row) refuse("{}: a quotation mark is never closed; remove or double it", text.place(start));
    }
    if (!std::ranges::all_of(row.fields, &std::string::empty)) take({start, std::move(row.fields)});
  }
}

std::string without_formula_guard(const std::string& field) {
  const size_t first = field.find_first_not_of('\'');
  const bool is_guarded =
      first > 0 && first != std::string::npos && std::string_view("=+-@").find(field[first]) != std::string_view::npos;
  return is_guarded ? field.substr(1) : field;
}

void NumberReader::learn_from(std::string_view field) {
  const size_t first = field.find_first_of(".,");
  if (mark_ == 0 && first != std::string_view::npos && first == field.find_last_of(".,") && !may_be_thousands(field))
    mark_ = field[first];
}

double NumberReader::real_number(std::string_view field) const {
  const char usual = separator_ == ',' || separator_ == ' ' ? '.' : separator_ == ';' ? ',' : '\0';
  const char mark = mark_ != 0 ? mark_ : usual;
  const bool has_other_mark = field.find_first_of(mark == '.'   ? ","
                                                  : mark == ',' ? "."
                                                                : ".,") != std::string_view::npos;
  if (has_other_mark && mark_ == 0 && may_be_thousands(field)) {
    refuse("{} could have decimals or thousands; pass --decimal point or --decimal comma", in_quotes(field));
  }
  if (has_other_mark)
    refuse("{} does not fit the decimal mark of the other numbers; write all alike, without thousands separators",
           in_quotes(field));
  const auto number = parse_real(replaced(replaced(std::string(field), ",", "."), "\u2212", "-"));
  if (!number) refuse("{} is not a number; correct it", in_quotes(field));
  return *number;
}

uint64_t NumberReader::count(std::string_view field) const {
  if (may_be_thousands(field) &&
      (mark_ == 0 || field.find(mark_) == std::string_view::npos || field.ends_with("000"))) {
    refuse("{} could have decimals or thousands; write whole numbers with digits alone", in_quotes(field));
  }
  const auto number = parse_count(mark_ == ',' ? replaced(std::string(field), ",", ".") : std::string(field));
  if (!number) refuse("{} is not a whole number from 0 up; correct it", in_quotes(field));
  return *number;
}

}  // namespace rookery::importing
