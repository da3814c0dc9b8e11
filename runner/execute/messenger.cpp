#include "runner/execute/messenger.hpp"

#include <dlfcn.h>

#include <cstdlib>

#include "core/hash.hpp"
#include "core/installation.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery {
namespace {

std::string environment(const char* name) {
  const char* const value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool has_other_ranks() {
  if (environment("ROOKERY_MPI") == "off") return false;
  for (const char* size : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE"}) {
    if (const auto ranks = parse_count(environment(size))) return *ranks > 1;
  }
  return !environment("PMIX_RANK").empty() && environment("SLURM_NTASKS") != "1";
}

}  // namespace

std::unique_ptr<Messenger> join_cluster(const std::string& archive) {
  if (!has_other_ranks()) return nullptr;
  // Open MPI's own components need its symbols to be global.
  void* const module = ::dlopen((library_folder() + "/librookery_mpi.so").c_str(), RTLD_NOW | RTLD_GLOBAL);
  void* const entry = module == nullptr ? nullptr : ::dlsym(module, "rookery_open_messenger");
  if (entry == nullptr)
    refuse("this installation cannot use MPI ({}); install libopenmpi-dev and build again, or use --shard",
           ::dlerror());
  const uint64_t group = Hash().add_text(real_path(archive)).value();
  return std::unique_ptr<Messenger>(reinterpret_cast<Messenger* (*)(uint64_t)>(entry)(group));
}

}  // namespace rookery
