#include "runner/exchange/vocabulary.hpp"

#include <algorithm>

#include "runner/exchange/csv_reader.hpp"
#include "runner/support/messages.hpp"

namespace rookery::importing {
namespace {

constexpr std::string_view all_digits = "0123456789";

/// The words and the numbers of a label, in lower case.
std::vector<std::string> pieces_of(std::string_view label) {
  std::vector<std::string> pieces;
  int last = 0;
  for (const char letter : lower_case(label)) {
    const auto byte = static_cast<unsigned char>(letter);
    const int kind = std::isdigit(byte) != 0 ? 1 : std::isalpha(byte) != 0 || byte >= 0x80 ? 2 : 0;
    if (kind != 0 && kind != last) pieces.emplace_back();
    if (kind != 0) pieces.back() += letter;
    last = kind;
  }
  return pieces;
}

std::optional<uint64_t> number_of(const std::string& piece) {
  return piece.find_first_not_of(all_digits) == std::string::npos ? parse_count(piece) : std::nullopt;
}

std::string competition_of(const std::string& year) {
  if (year.find_first_not_of(all_digits) != std::string::npos) return "";
  return year.size() == 2 ? "cec20" + year : year.size() == 4 && year.starts_with("20") ? "cec" + year : "";
}

}  // namespace

std::string plain_word(std::string_view label) {
  return join(pieces_of(replaced(std::string(label), "\u00b1", " ")), "");
}

bool is_among(std::string_view word, std::string_view list) {
  return !word.empty() && fmt::format(" {} ", list).find(fmt::format(" {} ", word)) != std::string::npos;
}

Role role_named(std::string_view heading) {
  const std::string word = plain_word(heading);
  if (is_among(word,
               "algorithm algorithms alg algo algs method methods optimizer optimiser optimizers solver algorithmname "
               "algname algid"))
    return Role::algorithm;
  if (is_among(word,
               "problem problems function functions func fun fn fcn prob benchmark testfunction benchmarkfunction "
               "functionname problemname functionid problemid funcid fid funcno functionno funno fno funcnum"))
    return Role::problem;
  if (is_among(word, "dimension dimensions dim dims d nd nvar nvars ndim")) return Role::dimension;
  if (is_among(word,
               "seed run trial rep repetition repeat replicate replication runid runno runnumber runindex trialid "
               "randomseed"))
    return Role::run;
  if (is_among(word, "statistic statistics stat stats metric metrics measure measures criteria criterion indicator"))
    return Role::statistic;
  if (is_among(word, "iteration iterations iter generation generations gen epoch fes nfe nfes evals evaluations"))
    return Role::time;
  return heading == "#" || is_among(word, "no nr num number id idx index row unnamed0") ? Role::index : Role::unknown;
}

Statistic statistic_named(std::string_view label) {
  if (label.find('/') != std::string_view::npos && label.find('+') != std::string_view::npos &&
      label.find_first_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") == std::string_view::npos)
    return Statistic::other;  // +/=/-
  if (label == "+" || label == "-" || label == "=" || label == "\u2212" || label == "\u2248") return Statistic::other;
  std::string word = plain_word(label);
  if (word.ends_with("rank") || word.ends_with("ranks") || word.ends_with("ranking") || word.starts_with("friedman") ||
      word.starts_with("wilcoxon") || word.starts_with("pval"))
    return Statistic::other;
  for (const char* filler : {"errors", "error", "values", "value", "fitness"}) {
    if (word != "standarderror" && word != "stderror") word = replaced(word, filler, "");
  }
  if (is_among(word,
               "mean average avg ave aver fmean meanbest meanstd meansd meanstddev meanstdev avgstd avestd averagestd "
               "\u03bc \u5e73\u5747\u503c \u5747\u503c"))
    return Statistic::mean;
  if (is_among(word,
               "std sd stdev stddev stdv deviation stddeviation standarddeviation standarddev fstd \u03c3 "
               "\u6807\u51c6\u5dee"))
    return Statistic::deviation;
  if (is_among(word, "runs nruns numruns numberofruns trials")) return Statistic::runs;
  if (is_among(word, "budget maxfes maxfe maxevals")) return Statistic::budget;
  const bool is_other = is_among(word,
                                 "best worst median med min max minimum maximum var variance iqr sem standarderror "
                                 "stderror count sign sig wtl wlt wins ties losses total sum time cputime runtime "
                                 "times sr successrate optimum optimal fmin fopt");
  return is_other ? Statistic::other : Statistic::none;
}

Quantity quantity_named(std::string_view label) {
  const std::vector<std::string> pieces = pieces_of(label);
  const bool has_errors = std::ranges::any_of(pieces, [](const std::string& piece) {
    return is_among(piece, "error errors err meanerror besterror finalerror");
  });
  return has_errors ? Quantity::errors : Quantity::unstated;
}

std::optional<uint64_t> run_named(std::string_view label) {
  const std::vector<std::string> pieces = pieces_of(label);
  if (pieces.size() != 2 || (pieces[0] != "r" && role_named(pieces[0]) != Role::run)) return std::nullopt;
  return number_of(pieces[1]);
}

std::optional<uint64_t> dimension_named(std::string_view label) {
  const std::vector<std::string> pieces = pieces_of(label);
  if (pieces.size() != 2) return std::nullopt;
  if (role_named(pieces[0]) == Role::dimension) return number_of(pieces[1]);
  return role_named(pieces[1]) == Role::dimension ? number_of(pieces[0]) : std::nullopt;
}

std::optional<FunctionName> function_named(std::string_view label) {
  std::vector<std::string> pieces = pieces_of(label);
  FunctionName name{"", 0, ""};
  for (size_t i = 0; i < pieces.size() && name.suite.empty(); ++i) {
    const auto here = pieces.begin() + static_cast<ptrdiff_t>(i);
    if (pieces[i] == "cec" && i + 1 < pieces.size() && !competition_of(pieces[i + 1]).empty()) {
      name.suite = competition_of(pieces[i + 1]);
      pieces.erase(here, here + 2);
    } else if (pieces[i] == "bbob" || pieces[i] == "classic") {
      name.suite = pieces[i];
      pieces.erase(here);
    }
  }
  const bool has_word = !pieces.empty() && is_among(pieces[0], "f fn fun func function");
  if (has_word) pieces.erase(pieces.begin());
  const auto number = pieces.empty() ? std::nullopt : number_of(pieces[0]);
  if (!number || (pieces.size() > 1 && (!has_word || number_of(pieces[1])))) return std::nullopt;
  name.number = *number;
  name.title = join({pieces.begin() + 1, pieces.end()}, "");
  return name;
}

std::string suite_of_competition(const std::string& competition) {
  return competition >= "cec2024" && competition <= "cec2026" ? "cec2017" : competition;
}

bool are_other_competitions(std::string_view first, std::string_view second) {
  const std::string one = suite_of_competition(competition_named(first));
  const std::string other = suite_of_competition(competition_named(second));
  return !one.empty() && !other.empty() && one != other;
}

std::string competition_named(std::string_view text) {
  const std::vector<std::string> pieces = pieces_of(text);
  for (size_t i = 0; i + 1 < pieces.size(); ++i) {
    if (pieces[i].ends_with("cec") && !competition_of(pieces[i + 1]).empty()) return competition_of(pieces[i + 1]);
  }
  return "";
}

}  // namespace rookery::importing
