#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "studies/harness/study/case.hpp"

// The thing under test: a scheme on the built-in engine, or another program. A study asks what it
// can do, and starts runs of it.

namespace sdpd {

enum class Ability {
  constant_energy,   ///< it is not isothermal
  thermal_noise,     ///< so it has an equilibrium distribution
  papers_equations,  ///< it says that it has the paper's terms
  walls,
  bulk_viscosity,
  conduction,
  body_force,
  second_leg,    ///< a run can go on after a restart, or with another step
  engine_moves,  ///< it steps with the built-in engine's model, moves and random numbers
  open_state,    ///< the System holds all that it remembers, so a run can be changed or saved
};

using Needs = std::vector<Ability>;

/// What is true of an integrator that lacks it, such as "has no thermal noise".
const char* predicate_without(Ability ability);

/// What an integrator does, where a description could be wrong. The defaults are the built-in
/// engine's.
struct Habits {
  /// The largest relative error of the numbers that it reports; 0 with double precision.
  double rounding_error = 0;
  /// A key gives each pair the same noise again, whatever the velocities.
  bool repeats_noise = true;
  /// A random force also acts in the next step, as in velocity Verlet.
  bool carries_noise = false;
  /// By how much a run's impulses change in size if its process has served other runs before.
  double leftover = 0;
};

/// After so many calls of `Run::advance`, the caller gives the run this time step. Another program
/// then goes on as it does after a restart.
struct SecondLeg {
  std::int64_t after_calls;
  double time_step;
};

/// The coming calls of `Run::advance`: `calls` of them, of `steps` each.
struct Schedule {
  std::int64_t calls = 0, steps = 0;
  std::optional<SecondLeg> second_leg;
};

/// Another program's own values at its last frame, if it reports them.
struct Readings {
  std::optional<double> temperature, pressure;
};

/// The processor time of this thread alone, since other jobs run beside it.
double thread_seconds();

class Integrator;
class Run;

/// Takes the steps of one run, and holds what its integrator remembers between them.
class Stepper {
 public:
  virtual ~Stepper() = default;

  virtual std::unique_ptr<Stepper> copy() const = 0;
  virtual void advance(Run& run, std::int64_t steps) = 0;
  virtual void announce(Schedule /*schedule*/) {}
  virtual double processor_seconds() const = 0;
  /// The scheme that takes its steps; null if another program takes them.
  virtual Scheme* scheme() { return nullptr; }
};

/// A system that an integrator advances. A copy goes its own way.
class Run {
 public:
  Run(const Integrator& integrator, std::unique_ptr<Stepper> stepper, System start, double dt);
  Run(const Run& other);
  Run(Run&&) = default;
  Run& operator=(Run&&) = default;

  System system;  ///< may be read and changed between the calls of `advance`
  double time_step;
  std::int64_t step = 0;
  Readings readings;

  const Integrator& integrator() const { return *integrator_; }
  double time() const { return static_cast<double>(step) * time_step; }

  /// Throws Breakdown, naming the step, if the run blows up.
  void advance(std::int64_t steps);
  /// Lets one process of another program serve several calls of `advance`.
  void announce(Schedule schedule) { stepper_->announce(schedule); }
  /// A clock whose gain over a call of `advance` is the processor time of that call.
  double processor_seconds() const { return stepper_->processor_seconds(); }
  /// For code that is written for the engine's Simulation. What it changes there stays. Another
  /// program is started anew for each step that is taken there.
  void as_simulation(const std::function<void(Simulation&)>& use);

 private:
  const Integrator* integrator_;
  std::unique_ptr<Stepper> stepper_;
};

/// It outlives its runs. Several threads may use it.
class Integrator {
 public:
  virtual ~Integrator() = default;

  /// As results and baselines give it, such as "two-stage:lambda=0.2".
  virtual std::string name() const = 0;
  /// For a message, such as "the scheme strang" or "the engine fortran".
  virtual std::string title() const = 0;
  /// A digest of its code, where that is neither in this program nor in the plugin; else empty.
  virtual std::string identity() const { return ""; }

  virtual bool can(Ability ability) const = 0;
  /// As `Case::model` names it.
  virtual std::string solved_model() const { return Case{}.model; }
  /// The equations of state that it is limited to; empty if it takes any.
  virtual std::vector<std::string> listed_fluids() const { return {}; }
  /// The kernels that it is limited to; empty if it takes any.
  virtual std::vector<std::string> listed_kernels() const { return {}; }
  /// Another program's are measured at the first call, so only a job may ask. Throws Breakdown.
  virtual Habits habits() const { return {}; }
  double rounding_error() const { return habits().rounding_error; }
  /// After how many steps it repeats itself, once a probe has found that; 0 before.
  mutable std::atomic<int> known_cycle = 0;

  /// The model that it runs when it is asked for this case.
  virtual Model model(const Case& parameters) const { return model_of(parameters); }
  /// At step 0, with no memory of other runs.
  virtual Run start(const Case& parameters, const Configuration& state, NoiseKey key) const = 0;
  Run start_on_lattice(const Case& parameters, NoiseKey key) const;

  /// The first of the needs that it does not meet, as a clause; empty if it meets all.
  std::string lack(const Needs& needs) const;
  /// Why it cannot run the case, as a clause; empty if it can.
  std::string lack(const Case& parameters) const;
};

}  // namespace sdpd
