#pragma once

// The one header that a plugin includes. A plugin is a shared library with a block such as
//
//   SDPD_PLUGIN { sdpd::add_scheme({"mine", {kick(half), drift(whole), kick(half)}}); }

#include <filesystem>
#include <functional>
#include <memory>
#include <string>

#include "engine/schemes/relaxation.hpp"
#include "engine/schemes/scheme.hpp"

namespace sdpd {

/// Changes whenever a plugin must be rebuilt.
inline constexpr int plugin_interface_version = 7;

using EquationFactory = std::function<std::shared_ptr<const EquationOfState>(const ReducedUnits&)>;

// Each throws std::invalid_argument if the name is taken: nothing replaces a built-in choice.
void add_scheme(Scheme scheme);
/// A scheme with parameters, which `--set` changes. `make` may throw to refuse a value.
void add_scheme(std::string name, Scheme::Parameters defaults,
                std::function<Scheme(const Scheme::Parameters&)> make);
void add_kernel(std::string name, std::shared_ptr<const Kernel> kernel);
void add_equation_of_state(std::string name, EquationFactory factory);

/// Runs the library's SDPD_PLUGIN block, once however often it is called. Throws
/// std::invalid_argument, naming the file and the cause, if that cannot be done.
void load_plugin(const std::filesystem::path& library);

}  // namespace sdpd

#define SDPD_PLUGIN                                                               \
  extern "C" __attribute__((visibility("default"))) int sdpd_plugin_interface() { \
    return sdpd::plugin_interface_version;                                        \
  }                                                                               \
  extern "C" __attribute__((visibility("default"))) void sdpd_plugin_register()
