#pragma once

#include "runner/support/file.hpp"

namespace rookery {

/// A temporary folder that goes away even if this process is killed.
class ScratchFolder : public TemporaryFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

 private:
  File to_cleaner_;
  int cleaner_ = -1;
};

}  // namespace rookery
