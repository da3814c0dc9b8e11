#include "runner/exchange/problem_names.hpp"

#include <algorithm>
#include <set>

#include "runner/archive/selection.hpp"
#include "runner/exchange/vocabulary.hpp"
#include "runner/support/messages.hpp"

namespace rookery::importing {
namespace {

using SortedNames = std::set<std::string, decltype(&natural_less)>;

const Suite* suite_called(const std::string& name, const Catalog& catalog) {
  const auto found = std::ranges::find(catalog.suites(), lower_case(name), &Suite::name);
  return found == catalog.suites().end() ? nullptr : &*found;
}

std::vector<std::string> titled(const std::string& word, const Suite& suite) {
  std::vector<std::string> names;
  for (const Function& function : suite.functions) {
    if (!word.empty() && (plain_word(function.title) == word || plain_word(function.name) == word))
      names.push_back(function.name);
  }
  return names;
}

/// What a name in the files stands for, before CEC2017's numbering is settled.
struct Meaning {
  std::string problem;
  bool is_numbered_elsewhere = false;
};

class NameResolver {
 public:
  NameResolver(const Catalog& catalog, const ImportRules& rules) : catalog_(catalog), rules_(rules) {
    if (rules.suite.empty()) return;
    const std::string competition = competition_named(rules.suite);
    suite_ = suite_called(rules.suite, catalog);
    if (suite_ == nullptr) suite_ = suite_called(suite_of_competition(competition), catalog);
    std::vector<std::string> known;
    for (const Suite& suite : catalog.suites()) known.push_back(suite.name);
    if (suite_ == nullptr) refuse_unknown("suite", rules.suite, known);
  }

  const Meaning& meaning_of(const std::string& name) {
    if (!meanings_.contains(name)) meanings_[name] = interpret(name);
    return meanings_[name];
  }

  void report() const {
    for (const auto& [from, to] : rules_.problem_names) {
      if (!mapped_.contains(from)) refuse("no problem in the files is called {}; correct --map", in_quotes(from));
    }
    if (!unplaced_.empty()) {
      tell(
          "warning: no suite is known for {}, so these are not paired with Rookery's functions. Name it as in --suite "
          "cec2017, or pass --map {}=SUITE/f1",
          some_of({unplaced_.begin(), unplaced_.end()}), printable(*unplaced_.begin()));
    }
    if (!lookalikes_.empty()) {
      tell(
          "warning: {} kept as named, apart from Rookery's functions. To pair one that is the same function, pass "
          "--map as in: {}",
          counted(lookalikes_.size(), "problem"), some_of({lookalikes_.begin(), lookalikes_.end()}));
    }
  }

 private:
  Meaning interpret(const std::string& name) {
    const auto function = function_named(name);
    for (const auto& [from, to] : rules_.problem_names) {
      const auto other = function_named(from);
      const bool is_same_number = function && other && other->suite.empty() && other->number == function->number &&
                                  name.find_first_of("/:") == std::string::npos;
      if (lower_case(from) != lower_case(name) && !is_same_number) continue;
      mapped_.insert(from);
      return {to};
    }
    if (is_in_catalog(name, catalog_)) return {name, rules_.numbering == Numbering::report};
    const Suite* const suite = function && !function->suite.empty() ? suite_called(function->suite, catalog_) : suite_;
    if (function && suite != nullptr && name.find('/') == std::string::npos) return numbered(name, *function, *suite);
    if (function && name.find('/') == std::string::npos) unplaced_.insert(name);
    if (function) return {name};
    if (suite_ != nullptr) {
      const std::vector<std::string> matches = titled(plain_word(name), *suite_);
      if (matches.size() != 1)
        refuse("{} is not the name of one function of {}; pair it as in --map {}={}/f1", in_quotes(name), suite_->name,
               printable(name), suite_->name);
      return {suite_->name + "/" + matches[0]};
    }
    for (const Suite& each : catalog_.suites()) {
      const std::vector<std::string> matches = titled(plain_word(name), each);
      if (matches.empty()) continue;
      lookalikes_.insert(fmt::format("{}={}/{}", name, each.name, matches[0]));
      break;
    }
    return {name};
  }

  static Meaning numbered(const std::string& name, const FunctionName& function, const Suite& suite) {
    const std::string own = fmt::format("f{}", function.number);
    const std::vector<std::string> matches = titled(function.title, suite);
    if (!matches.empty() && std::ranges::count(matches, own) == 0) {
      refuse("{} shows that the file numbers {} differently, where that is {}; pair the functions with --map",
             in_quotes(name), suite.name, matches[0]);
    }
    if (!function.title.empty() && function.title.find_first_of("0123456789") != std::string::npos && matches.empty())
      refuse("{} says more than a function's number; pair it with --map", in_quotes(name));
    return {suite.name + "/" + own, matches.empty()};
  }

  const Catalog& catalog_;
  const ImportRules& rules_;
  const Suite* suite_ = nullptr;
  std::map<std::string, Meaning> meanings_;
  std::set<std::string> mapped_;
  SortedNames unplaced_{natural_less}, lookalikes_{natural_less};
};

/// The signs of how one algorithm's results number CEC2017.
struct NumberingSigns {
  std::set<uint64_t> numbers;
  bool has_loose_names = false;
  Numbering usual = Numbering::unstated;

  /// Refuses, or warns, unless the numbers can only be the code's.
  void require_codes(const std::string& algorithm) const {
    if (numbers.contains(30) || *numbers.rbegin() == 1 ||
        (numbers.contains(1) && numbers.contains(3) && !numbers.contains(2)))
      return;
    constexpr const char* choice =
        "CEC2017 has two numberings: its code counts 1 and 3 to 30, and its revised report counts the same functions "
        "1 to 29. Pass --numbering code or --numbering report";
    const bool looks_revised = numbers.contains(2) || usual == Numbering::report;
    if (has_loose_names && looks_revised) {
      refuse("{} has no F30, and {}, which suggests the report's numbering. {}", in_quotes(algorithm),
             numbers.contains(2) ? "has an F2" : "has the 1000 marks of 2024 and later", choice);
    }
    if (has_loose_names || (looks_revised && numbers.size() > 2))
      tell("warning: the functions of {} are taken to have the code's numbers. {}", in_quotes(algorithm), choice);
  }
};

}  // namespace

bool is_in_catalog(const std::string& problem, const Catalog& catalog) {
  return suite_called(suite_of(problem), catalog) != nullptr;
}

std::string some_of(const std::vector<std::string>& names) {
  constexpr size_t most_named = 4;
  if (names.size() <= most_named + 1) return printable(join(names));
  return printable(join({names.begin(), names.begin() + most_named})) +
         fmt::format(" and {} more", names.size() - most_named);
}

std::vector<std::string> resolve_problem_names(Findings& findings, const Catalog& catalog, const ImportRules& rules) {
  NameResolver resolver(catalog, rules);
  std::vector<std::string> originals;
  std::map<std::string, NumberingSigns> signs;
  SortedNames changes(natural_less);
  bool has_shifted_values = false;
  for (Finding& found : findings) {
    std::string& problem = found.cell.problem;
    originals.push_back(problem);
    if (found.is_exported && rules.problem_names.empty()) continue;
    const Meaning& meaning = *within(found.place(), [&] { return &resolver.meaning_of(problem); });
    problem = meaning.problem;
    const uint64_t number = function_number(lower_case(problem));
    if (lower_case(suite_of(problem)) == "cec2017" && !found.is_exported && number > 0) {
      NumberingSigns& own = signs[found.cell.algorithm];
      if (meaning.is_numbered_elsewhere || problem == originals.back()) own.numbers.insert(number);
      own.has_loose_names = own.has_loose_names || meaning.is_numbered_elsewhere;
      own.usual = found.usual_numbering;
      if (rules.numbering == Numbering::report && meaning.is_numbered_elsewhere && number > 1) {
        has_shifted_values =
            has_shifted_values ||
            (rules.quantity == Quantity::unstated ? found.quantity : rules.quantity) != Quantity::errors;
        if (number > 29) refuse("{}: the report's numbering ends at 29; pass --numbering code", found.place());
        problem = fmt::format("cec2017/f{}", number + 1) + problem.substr(std::min(problem.find(':'), problem.size()));
      }
    }
    if (problem != originals.back()) changes.insert(originals.back() + " as " + problem);
  }
  for (const auto& [algorithm, own] : signs) {
    if (rules.numbering == Numbering::unstated && !own.numbers.empty()) own.require_codes(algorithm);
  }
  resolver.report();
  if (has_shifted_values) {
    tell(
        "warning: the values are taken to have the code's optima, 300 for the report's F2. If theirs is 200, subtract "
        "the optima, and pass --errors");
  }
  if (!changes.empty()) tell("note: read {}", some_of({changes.begin(), changes.end()}));
  return originals;
}

}  // namespace rookery::importing
