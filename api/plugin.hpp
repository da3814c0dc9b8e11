// <rookery/plugin.hpp>: all that an algorithm or a problem of your own needs. docs/extending.md is the guide, and
// lists the names that later releases keep.
#pragma once

#include "algorithms/shared/clock.hpp"
#include "algorithms/shared/operators.hpp"
#include "core/elementary.hpp"
#include "core/error.hpp"
#include "core/registry.hpp"
#include "generated/interface.hpp"

/// Starts the function that registers a plug-in's content:
///
///     ROOKERY_PLUGIN(registry) { registry.add_algorithm({.name = "mine", .title = "My idea", .run = run}); }
#define ROOKERY_PLUGIN(registry)                                                           \
  extern "C" __attribute__((visibility("default"), used)) const char rookery_interface[] = \
      "rookery-interface=" ROOKERY_INTERFACE ";";                                          \
  extern "C" __attribute__((visibility("default"))) void rookery_register(rookery::Registry& registry)
