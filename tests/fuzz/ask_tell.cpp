#include "runner/external/ask_tell.hpp"

#include "tests/fuzz/target.hpp"

// The requests must not depend on the pieces in which they arrive, and no ask may be empty or exceed the limit.
void rookery::fuzz::feed(std::string_view input) {
  if (input.size() < 2) return;
  const size_t most_numbers = 1 + static_cast<unsigned char>(input[0]) % 64U;
  const auto read_in_pieces = [&](size_t piece) {
    std::vector<std::string> seen;
    RequestReader reader(most_numbers);
    try {
      for (size_t first = 2; first < input.size(); first += piece) {
        reader.take(input.substr(first, piece));
        while (const std::optional<Request> request = reader.next()) {
          require(request->numbers.empty() != (request->kind == Request::Kind::ask));
          require(request->numbers.size() <= most_numbers);
          seen.push_back(std::to_string(static_cast<int>(request->kind)) + request->text + as_bytes(request->numbers));
        }
      }
    } catch (const std::runtime_error&) {
      seen.emplace_back("refused");
    }
    return seen;
  };
  require(read_in_pieces(1 + static_cast<unsigned char>(input[1])) == read_in_pieces(input.size()));
}
