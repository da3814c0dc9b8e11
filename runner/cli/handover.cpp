#include "runner/cli/handover.hpp"

#include <unistd.h>

#include <cstdlib>
#include <cstring>

#include "core/installation.hpp"
#include "runner/support/file.hpp"
#include "runner/support/messages.hpp"

namespace rookery::cli {
namespace {

constexpr const char* python_remedy =
    "Install Rookery's Python package as docs/install.md shows, or name a Python that has it in ROOKERY_PYTHON";

// Its arguments are the remedy, the package's folder in a build tree or nothing, and the program's own.
constexpr const char* python_start = R"(
import sys
remedy, built = sys.argv[1:3]
del sys.argv[1:3]
if sys.path[:1] == [""]:
    del sys.path[0]
if built:
    sys.path.insert(0, built)
try:
    import rookery._core
    from rookery.__main__ import main
except ImportError as error:
    sys.stderr.write("rookery: %s cannot run a Python plug-in (%s). %s\n" % (sys.executable, error, remedy))
    sys.exit(2)
main()
)";

}  // namespace

void hand_over_to_python(const std::vector<std::string>& words) {
  const char* const named = std::getenv("ROOKERY_PYTHON");
  const char* const python = named != nullptr && *named != '\0' ? named : "python3";
  const std::string built = real_path(library_folder() + "/../python");
  std::vector<const char*> arguments = {python, "-c", python_start, python_remedy,
                                        path_exists(built + "/rookery/__main__.py") ? built.c_str() : ""};
  for (const std::string& word : words) arguments.push_back(word.c_str());
  arguments.push_back(nullptr);
  ::execvp(python, const_cast<char* const*>(arguments.data()));
  refuse("a Python plug-in needs Python, and {} cannot be started: {}. {}", in_quotes(python), std::strerror(errno),
         python_remedy);
}

}  // namespace rookery::cli
