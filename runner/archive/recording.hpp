#pragma once

#include <string>
#include <string_view>

namespace rookery {

/// The kinds of series that a sweep asks for, or that a run has.
struct Recording {
  bool diversity = false;
  bool history = false;
  bool series = false;  ///< A built-in algorithm's own.
  bool marks = false;   ///< The result after each thousandth of the budget.

  /// As in "diversity,history", or "none". Throws an InputError for anything else.
  static Recording parse(std::string_view text);
  /// From what `spell` gave. A kind of a later release is passed over.
  static Recording stored(std::string_view text);
  /// Empty for none.
  std::string spell() const;

  bool operator==(const Recording&) const = default;
  Recording operator|(const Recording& other) const {
    return {diversity || other.diversity, history || other.history, series || other.series, marks || other.marks};
  }
  bool covers(const Recording& other) const { return (*this | other) == *this; }
  bool samples_points() const { return diversity || history; }
};

}  // namespace rookery
