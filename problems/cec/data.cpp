#include "problems/cec/data.hpp"

#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <map>
#include <mutex>

#include "core/installation.hpp"
#include "core/text.hpp"
#include "generated/cec_checksums.hpp"

namespace rookery::cec {
namespace {

struct DataFile {
  std::vector<double> numbers;
  uint64_t checksum = 0;
};

std::mutex fetched_mutex;
std::string fetched;

std::string fetched_folder() {
  const std::scoped_lock lock(fetched_mutex);
  return fetched;
}

std::string remedy_for(const std::string& folder) {
  const std::string repair = folder == fetched_folder() ? "Remove " + folder + " to have the data fetched again"
                             : data_fetcher()           ? "Let the data be fetched, by leaving ROOKERY_DATA unset"
                                                        : "Configure the build again with pip and network access, "
                                                          "which fetches the data";
  return repair +
         ", or set ROOKERY_DATA to a folder that holds the organisers' input_data folders as cec2013/, cec2014/, ... "
         "(see docs/problems.md)";
}

/// Checksums cover the parsed numbers, so copies that differ in line ends alone are accepted.
DataFile read_verified(const std::string& folder, const std::string& name) {
  const std::string path = folder + "/" + name;
  std::ifstream stream(path);
  if (!stream) throw MissingData("the CEC data file " + path + " is missing. " + remedy_for(folder));
  DataFile file;
  Hash hash;
  for (std::string word; stream >> word;) {
    file.numbers.push_back(parse_real(word).value_or(not_a_number));
    hash.add_real(file.numbers.back());
  }
  file.checksum = hash.value();
  if (generated::checksums_txt.find(name + " " + std::to_string(file.checksum) + "\n") == std::string_view::npos) {
    throw InputError("the CEC data file " + path + " is damaged or is not the organisers': its numbers differ. " +
                     remedy_for(folder));
  }
  return file;
}

const DataFile& data_file(const std::string& name) {
  static std::mutex mutex;
  static std::map<std::string, DataFile> files;
  const std::string folder = data_folder();
  const std::scoped_lock lock(mutex);
  const auto found = files.find(folder + name);
  return found != files.end() ? found->second : files.emplace(folder + name, read_verified(folder, name)).first->second;
}

}  // namespace

std::string data_folder() {
  const char* const chosen = std::getenv("ROOKERY_DATA");
  if (chosen != nullptr && *chosen != '\0') return chosen;
  static const std::string installed = library_folder() + "/" ROOKERY_INSTALLED_DATA;
  static const bool is_installed = ::access(installed.c_str(), F_OK) == 0;
  if (is_installed) return installed;
  static const bool is_built = ::access(ROOKERY_BUILD_DATA, F_OK) == 0;
  if (is_built || !data_fetcher()) return ROOKERY_BUILD_DATA;
  if (std::string known = fetched_folder(); !known.empty()) return known;
  // Not under the lock: the fetcher waits for the interpreter's, whose holder may come here.
  std::string folder = data_fetcher()();
  const std::scoped_lock lock(fetched_mutex);
  return fetched = std::move(folder);
}

std::function<std::string()>& data_fetcher() {
  static std::function<std::string()> fetcher;
  return fetcher;
}

Vector DataReader::vector(const std::string& file, size_t first) {
  const std::string name = suite_ + "/" + file;
  const DataFile& data = data_file(name);
  if (first + dimension_ > data.numbers.size()) throw std::logic_error(file + " is read past its end");
  checksum_.add(data.checksum);
  return Vector(std::span(data.numbers).subspan(first, dimension_));
}

Matrix DataReader::matrix(const std::string& file, size_t block) {
  Matrix rows(dimension_, dimension_);
  for (size_t i = 0; i < dimension_; ++i) rows[i] = vector(file, (block * dimension_ + i) * dimension_);
  return rows;
}

}  // namespace rookery::cec
