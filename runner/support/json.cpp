#include "runner/support/json.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "core/utf8.hpp"

namespace rookery {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(const Entry& entry) {
  if (const auto* text = std::get_if<std::string>(&entry.value)) return valid_utf8(*text);
  if (const auto* count = std::get_if<uint64_t>(&entry.value)) return *count;
  const auto* number = std::get_if<double>(&entry.value);
  if (number == nullptr || std::isnan(*number)) return nullptr;
  if (std::isinf(*number)) return format_real(*number);
  // Readers with strict types take a whole number as an integer only if it is written as one.
  const bool is_whole = std::abs(*number) < 1e15 && *number == std::floor(*number);
  return is_whole ? Json(static_cast<int64_t>(*number)) : Json(*number);
}

Json json_of(const Table& table) {
  Json rows = Json::array();
  for (const std::vector<Entry>& row : table.rows) {
    Json& object = rows.emplace_back(Json::object());
    for (size_t j = 0; j < row.size(); ++j) object[valid_utf8(table.columns[j])] = json_of(row[j]);
  }
  return rows;
}

}  // namespace

std::string as_json(const Table& table) { return json_of(table).dump(2) + "\n"; }

std::string as_json(const std::vector<NamedTable>& tables, const std::vector<std::string>& notes) {
  Json all = Json::object();
  for (const auto& [name, table] : tables) all[name] = json_of(table);
  all["notes"] = Json::array();
  for (const std::string& note : notes) all["notes"].push_back(valid_utf8(note));
  return all.dump(2) + "\n";
}

}  // namespace rookery
