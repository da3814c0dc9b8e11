#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/error.hpp"
#include "core/hash.hpp"
#include "core/matrix.hpp"

namespace rookery::cec {

/// The organisers' files are not where they should be.
class MissingData : public InputError {
 public:
  using InputError::InputError;
};

/// The folder that holds cec2013/, cec2014/, ...: ROOKERY_DATA, or else the one that the build set up, or else the
/// fetcher's.
std::string data_folder();

/// Gives a folder with the data, or throws MissingData. The Python package sets one, since its wheel holds no data.
/// Several threads may call it at once.
std::function<std::string()>& data_fetcher();

/// Reads the organisers' files for one problem, and refuses any whose numbers differ from theirs.
class DataReader {
 public:
  DataReader(std::string suite, size_t dimension) : suite_(std::move(suite)), dimension_(dimension) {}

  size_t dimension() const { return dimension_; }
  /// D numbers of a file, from number `first` on.
  Vector vector(const std::string& file, size_t first);
  /// A file's D x D matrix number `block`.
  Matrix matrix(const std::string& file, size_t block);
  /// Covers every file read so far.
  uint64_t checksum() const { return checksum_.value(); }

 private:
  std::string suite_;
  size_t dimension_;
  Hash checksum_;
};

}  // namespace rookery::cec
