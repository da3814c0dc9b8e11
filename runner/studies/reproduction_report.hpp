#pragma once

#include "runner/studies/reproduction.hpp"

namespace rookery {

/// Writes report.html, a CSV file for each table, tables.tex and figures/ into the folder.
void write_reproduction(const Reproduction& reproduction, const Archive& archive, const Catalog& catalog,
                        const std::string& folder);

}  // namespace rookery
