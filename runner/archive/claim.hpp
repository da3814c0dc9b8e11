#pragma once

#include <memory>
#include <string>

namespace rookery {

class Ticker;

/// The right to change an archive, which does not rest on file locks: on some network file systems every node gets
/// them.
///
/// A claim is a folder of the writer's own in `.<archive>.lock`. A writer that finds another's claim gives way if that
/// one is alive, and removes the claim if not. To take a stalled writer for dead is safe, because a writer replaces and
/// removes files only by renaming them out of and into its folder, which fails once the folder is gone.
class Claim {
 public:
  /// Throws an InputError if another process is writing the archive, or if its folder cannot be written.
  explicit Claim(std::string archive);
  Claim(const Claim&) = delete;
  Claim& operator=(const Claim&) = delete;
  ~Claim();

  /// A path in the claim's folder.
  std::string operator/(const std::string& name) const { return own_ + "/" + name; }
  /// Throws if another process has taken the archive over.
  void confirm() const;
  void release();

 private:
  void enter() const;
  bool clear_rivals() const;

  std::string archive_;
  std::string all_;
  std::string own_;
  std::unique_ptr<Ticker> heart_;
};

[[noreturn]] void refuse_second_writer(const std::string& archive);

}  // namespace rookery
