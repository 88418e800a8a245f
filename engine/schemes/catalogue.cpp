#include <charconv>
#include <cmath>

#include "engine/registry.hpp"
#include "engine/schemes/built_in.hpp"
#include "engine/schemes/isothermal.hpp"
#include "engine/schemes/splittings.hpp"

namespace sdpd {
namespace {

std::vector<Step> then(std::vector<Step> steps, Step dissipation) {
  steps.push_back(std::move(dissipation));
  return steps;
}

std::vector<Step> verlet_then(Step dissipation) { return then(verlet(), std::move(dissipation)); }

Scheme for_the_papers_equations(std::string name, std::vector<Step> steps) {
  return {
      .name = std::move(name), .steps = std::move(steps), .equations = Scheme::Equations::papers};
}

struct Recipe {
  Scheme::Parameters defaults;
  std::function<Scheme(const Scheme::Parameters&)> make;
  enum class Origin { built_in, plugin } origin = Origin::built_in;
};

Recipe fixed(Scheme scheme) {
  return {{}, [scheme = std::move(scheme)](const Scheme::Parameters&) { return scheme; }};
}

/// A splitting with the parameter lambda, and then the paper's sweep.
Recipe staged(double usual_lambda, std::vector<Step> (*splitting)(double lambda)) {
  return {{{"lambda", usual_lambda}}, [=](const Scheme::Parameters& values) {
            return for_the_papers_equations("", then(splitting(values.at("lambda")), sweep(whole)));
          }};
}

Registry<Recipe>& schemes() {
  static Registry<Recipe> registry = [] {
    Registry<Recipe> built_in("scheme", {});
    for (const Scheme& scheme : std::initializer_list<Scheme>{
             for_the_papers_equations("shardlow", verlet_then(sweep(whole))),
             for_the_papers_equations("strang", {sweep(half), kick(half), drift(whole), kick(half),
                                                 sweep(half, PairOrder::backward)}),
             for_the_papers_equations("ser", verlet_then(reinject_energy)),
             {"metropolis", verlet_then(metropolis_sweep)},
             {"constant-sigma", verlet_then(constant_sigma_sweep)},
             for_the_papers_equations("espanol-revenga", verlet_then(entropy_euler_maruyama)),
             {"sph", verlet_then(viscous_sweep), ThermalNoise::absent}}) {
      built_in.add(scheme.name, fixed(scheme));
    }
    built_in.add("isothermal", fixed(isothermal_scheme()));
    built_in.add("two-stage", staged(least_error_lambda, two_stage));
    built_in.add("three-stage", staged(0.1, three_stage));
    built_in.add("projection",
                 fixed(for_the_papers_equations("", then(projected(verlet()), sweep(whole)))));
    built_in.add("two-stage-projection",
                 staged(0.21, [](double lambda) { return projected(two_stage(lambda)); }));
    return built_in;
  }();
  return registry;
}

/// From text such as "lambda=0.2".
void set_parameter(Scheme::Parameters& parameters, std::string_view setting) {
  const std::size_t equals = setting.find('=');
  const auto parameter = parameters.find(std::string(setting.substr(0, equals)));
  if (parameter == parameters.end()) {
    throw std::invalid_argument(fmt::format("{}: the scheme has no such parameter", setting));
  }
  const std::string_view text = setting.substr(equals + 1);
  const auto [end, error] = std::from_chars(text.begin(), text.end(), parameter->second);
  if (error != std::errc{} || end != text.end() || !std::isfinite(parameter->second)) {
    throw std::invalid_argument(fmt::format("{}: not a finite number", setting));
  }
}

}  // namespace

void add_scheme(Scheme scheme) {
  std::string name = scheme.name;
  add_scheme(std::move(name), {}, fixed(std::move(scheme)).make);
}

void add_scheme(std::string name, Scheme::Parameters defaults,
                std::function<Scheme(const Scheme::Parameters&)> make) {
  schemes().add(std::move(name), {std::move(defaults), std::move(make), Recipe::Origin::plugin});
}

std::vector<std::string> scheme_names() { return schemes().names(); }

bool is_scheme_name_taken(std::string_view name) { return schemes().has(name); }

Scheme make_scheme(std::string_view name) {
  // From the end, since a name of its own may hold a colon.
  std::vector<std::string_view> settings;
  while (!schemes().has(name) && name.find(':') != std::string_view::npos) {
    settings.insert(settings.begin(), name.substr(name.rfind(':') + 1));
    name = name.substr(0, name.rfind(':'));
  }
  const Recipe& recipe = schemes().find(name);
  Scheme::Parameters parameters = recipe.defaults;
  for (const std::string_view setting : settings) set_parameter(parameters, setting);

  Scheme scheme = recipe.make(parameters);
  scheme.name = name;
  scheme.parameters = parameters;
  if (scheme.conduction == Scheme::Conduction::built_in)
    scheme.conduction = Scheme::Conduction::absent;
  if (recipe.origin == Recipe::Origin::built_in &&
      scheme.ensemble != Scheme::Ensemble::isothermal) {
    scheme.conduction = Scheme::Conduction::built_in;
  }
  for (const auto& [key, value] : parameters) {
    if (value != recipe.defaults.at(key)) scheme.name += fmt::format(":{}={}", key, value);
  }
  return scheme;
}

}  // namespace sdpd
