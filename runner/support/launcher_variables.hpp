#pragma once

#include <string>
#include <vector>

namespace rookery {

/// Removes the "NAME=value" entries by which an MPI launcher tells a process its place in a job. A child that is linked
/// with MPI would claim that place. Users' own settings of MPI stay, and so does everything outside a job.
void drop_launcher_variables(std::vector<std::string>& environment);

}  // namespace rookery
