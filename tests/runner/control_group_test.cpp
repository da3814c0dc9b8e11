#include "runner/support/control_group.hpp"

#include <gtest/gtest.h>

#include "runner/support/file.hpp"

namespace rookery::testing {
namespace {

TEST(ControlGroup, VersionTwoTakesTheLeastUpToTheRoot) {
  const TemporaryFolder root;
  write_file(root / "cgroup", "0::/user.slice/job:7/step\n");
  write_file(root / "mountinfo", "42 32 0:39 / " + root / "c\\040g rw shared:4 - cgroup2 cgroup2 rw\n");
  EXPECT_EQ(control_group_limits(root.path()).cores, infinity);
  write_file(root / "c g/user.slice/memory.max", "5000\n");
  write_file(root / "c g/user.slice/cpu.max", "max 100000\n");
  write_file(root / "c g/user.slice/job:7/cpu.max", "150000 100000\n");
  write_file(root / "c g/user.slice/job:7/step/memory.max", "max\n");
  write_file(root / "c g/user.slice/other/memory.max", "1\n");
  EXPECT_EQ(control_group_limits(root.path()).bytes, 5000);
  EXPECT_EQ(control_group_limits(root.path()).cores, 1.5);
}

TEST(ControlGroup, VersionOneFollowsEachControllerFromTheBranchThatIsMounted) {
  const TemporaryFolder root;
  write_file(root / "cgroup", "4:memory:/slurm/job\n3:cpu,cpuacct:/docker/a/inner\n0::/\n");
  write_file(root / "mountinfo", "36 32 0:33 / " + root / "memory rw - cgroup cgroup rw,memory\n" +
                                     "37 32 0:34 /docker/a " + root / "cpu rw - cgroup cgroup rw,cpu,cpuacct\n");
  write_file(root / "memory/memory.limit_in_bytes", "9223372036854771712\n");
  write_file(root / "memory/slurm/job/memory.limit_in_bytes", "7000\n");
  write_file(root / "cpu/cpu.cfs_quota_us", "-1\n");
  write_file(root / "cpu/cpu.cfs_period_us", "100000\n");
  write_file(root / "cpu/inner/cpu.cfs_quota_us", "25000\n");
  write_file(root / "cpu/inner/cpu.cfs_period_us", "50000\n");
  EXPECT_EQ(control_group_limits(root.path()).bytes, 7000);
  EXPECT_EQ(control_group_limits(root.path()).cores, 0.5);
}

}  // namespace
}  // namespace rookery::testing
