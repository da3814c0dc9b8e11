#include "runner/commands/rename.hpp"

#include "runner/cli/commands.hpp"
#include "runner/cli/options.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

Status rename_runs(const Arguments& arguments, const Monitor& monitor) {
  using Kind = commands::RenameOptions::Kind;
  const bool is_algorithm = arguments.has("algorithm");
  if (is_algorithm == arguments.has("problem")) refuse("give either -a OLD NEW or -p OLD NEW");
  return show(commands::rename(
      {arguments.operands[0], is_algorithm ? Kind::algorithm : Kind::problem,
       arguments.required(is_algorithm ? "algorithm" : "problem"), arguments.operands[1], !arguments.has("no-lock")},
      monitor));
}

}  // namespace

Command rename_command() {
  return {"rename",
          "ARCHIVE -a OLD NEW | -p OLD NEW",
          2,
          2,
          "Give an algorithm or a problem another name in an archive",
          {{"algorithm,a", "OLD", "A label; a bare name covers its variants"},
           {"problem,p", "OLD", "A problem"},
           no_lock_option},
          R"(
Examples:
  rookery rename out.h5 -a mine mine-v1
  rookery rename out.h5 -p F1 cec2017/f1
)",
          rename_runs};
}

}  // namespace rookery::cli
