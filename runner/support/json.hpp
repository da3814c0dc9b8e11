#pragma once

#include "runner/support/table.hpp"

namespace rookery {

/// An array with an object for each row. JSON has no NaN and no infinity: they become null and the text "inf".
std::string as_json(const Table& table);
/// An object with such an array for each table, and with "notes".
std::string as_json(const std::vector<NamedTable>& tables, const std::vector<std::string>& notes);

}  // namespace rookery
