// The first byte picks the parser: names, ranges, budgets or shards.
#include "runner/plan/catalog.hpp"
#include "runner/plan/syntax.hpp"
#include "tests/fuzz/target.hpp"

void rookery::fuzz::feed(std::string_view input) {
  static const Catalog catalog;
  if (input.empty()) return;
  const std::string_view text = input.substr(1);
  if (input[0] == 'a') {
    for (const Choice& choice : parse_choices(text)) {
      const ChosenAlgorithm chosen = catalog.choose_algorithm(choice);
      require(catalog.choose_algorithm(parse_choice(chosen.label)).definition() == chosen.definition());
    }
  } else if (input[0] == 'p') {
    const std::string id = catalog.functions(parse_choice(text)).front().id();
    require(catalog.functions(parse_choice(id)).front().id() == id);
  } else if (input[0] == 'd') {
    const std::vector<uint64_t> numbers = parse_dimensions(text);
    require(parse_seeds(spell_ranges(numbers)) == numbers);
  } else if (input[0] == 'b') {
    require(parse_budget(parse_budget(text).spell()).evaluations(7) == parse_budget(text).evaluations(7));
  } else {
    require(parse_shard(text).index >= 1);
  }
}
