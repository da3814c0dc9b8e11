#include "runner/support/launcher_variables.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace rookery {
namespace {

using Prefixes = std::vector<std::string>;

bool starts_with_any(const std::string& entry, const Prefixes& prefixes) {
  return std::ranges::any_of(prefixes, [&](const std::string& prefix) { return entry.starts_with(prefix); });
}

}  // namespace

void drop_launcher_variables(std::vector<std::string>& environment) {
  static const Prefixes signs_of_a_job = split("OMPI_COMM_WORLD_SIZE= PMIX_RANK= PMI_RANK= PMI_SIZE= PMI_PORT=", ' ');
  static const Prefixes launchers = split(
      // Open MPI.
      "OMPI_COMM_WORLD_ OMPI_UNIVERSE_SIZE= OMPI_WORLD_ OMPI_APP_CTX_ OMPI_NUM_APP_CTX= OMPI_FIRST_RANKS= OMPI_ARGV= "
      "OMPI_COMMAND= OMPI_FILE_LOCATION= OMPI_MCA_orte_ OMPI_MCA_ess OMPI_MCA_pmix= OMPI_MCA_initial_wdir= "
      "OMPI_MCA_num_procs= OMPI_MCA_cpu_type= OMPI_MCA_shmem_RUNTIME_QUERY_hint= ORTE_SCHIZO_DETECTION= PRTE_LAUNCHED= "
      // PMI and PMIx, which Slurm speaks too.
      "PMI_ PMIX_ SLURM_PMI SLURM_STEP_ID= SLURM_STEPID= "
      // Hydra, of MPICH and Intel MPI.
      "HYDI_ MPI_LOCALRANKID= MPI_LOCALNRANKS= MPIR_CVAR_CH3_INTERFACE_HOSTNAME=",
      ' ');
  static const Prefixes settings = split(
      "PMIX_MCA_ PMIX_INSTALL_PREFIX= OMPI_MCA_orte_tmpdir_base= OMPI_MCA_orte_base_help_aggregate= "
      "OMPI_MCA_orte_rsh_agent= OMPI_MCA_orte_default_hostfile= OMPI_MCA_orte_keep_fqdn_hostnames= "
      "OMPI_MCA_ess_singleton_isolated=",
      ' ');
  const auto shows_a_job = [](const std::string& entry) { return starts_with_any(entry, signs_of_a_job); };
  if (std::ranges::none_of(environment, shows_a_job)) return;
  std::erase_if(environment, [](const std::string& entry) {
    return starts_with_any(entry, launchers) && !starts_with_any(entry, settings);
  });
}

}  // namespace rookery
