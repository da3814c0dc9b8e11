// The machinery of CEC2014 and its successors, whose suites are tables over it.
#pragma once

#include "problems/cec/shared.hpp"

namespace rookery::cec {

// CEC2013 has an Ackley function of its own.
namespace later {
inline constexpr Base ackley{"Ackley", base::ackley, 1};
inline constexpr Base happy_cat{"HappyCat", base::happy_cat, 0.05};
}  // namespace later

/// A base function on a share of the variables.
struct Segment {
  size_t tenths;
  const Base* base;
};

/// A simple function, or a hybrid of several segments.
struct Body {
  Body(const Base& simple) : segments{{10, &simple}} {}
  Body(std::initializer_list<Segment> hybrid) : segments(hybrid) {}

  bool is_hybrid() const { return segments.size() > 1; }

  std::vector<Segment> segments;
  bool is_rotated = true;
};

inline Body unrotated(Body body) {
  body.is_rotated = false;
  return body;
}

/// One function of a suite: a body, or a composition of several.
struct Definition {
  Definition(const Body& body) : parts{{body, 0, 1}} {}
  Definition(const Base& base) : Definition(Body(base)) {}
  Definition(std::vector<Part<Body>> composition) : parts(std::move(composition)) {}

  std::vector<Part<Body>> parts;
};

using Composed = std::vector<Part<Body>>;

struct SuiteTable {
  std::string name;
  std::string source;
  std::vector<size_t> dimensions;
  size_t usual_dimension;
  std::vector<Definition> functions;
  std::vector<double> biases = {};        ///< Unless given: 100, 200, ...
  std::vector<size_t> file_numbers = {};  ///< Unless given: 1, 2, ...
  bool first_segment_takes_the_rest = false;
  /// Cases without data or without a value, beyond hybrids at D = 2.
  bool (*lacks)(size_t number, size_t dimension) = nullptr;
  decltype(ProblemInfo::competition_marks) marks = nullptr;
  bool has_switches = false;  ///< The shift and the rotation are options.
};

Suite suite_from(SuiteTable table);

/// floor(D^(k/5 - 3)·budget) for k = 0, ..., 15: where CEC2020 and CEC2022 record the error.
std::vector<uint64_t> power_marks(size_t dimension, uint64_t budget);
/// The same, rounded to the nearest count as in CEC2021.
std::vector<uint64_t> rounded_power_marks(size_t dimension, uint64_t budget);

}  // namespace rookery::cec
