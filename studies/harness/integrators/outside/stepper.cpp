#include "studies/harness/integrators/outside/stepper.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <fstream>
#include <utility>

#include "studies/harness/integrators/frames.hpp"
#include "studies/harness/integrators/outside/binary_frames.hpp"
#include "studies/harness/integrators/outside/failure.hpp"
#include "studies/harness/integrators/outside/parameters.hpp"
#include "studies/harness/io/child_process.hpp"
#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/dpd.hpp"

namespace sdpd {
namespace {

/// Keys that differ only in their last bit give consecutive seeds, as users choose them.
NoiseKey key_at(NoiseKey key, std::int64_t step) {
  const std::uint64_t last_bit = key.value % 2;
  return {digest(fmt::format("{} {} outside", step, key.value - last_bit)) + last_bit};
}

/// Not atomically: thousands are written, and none is read after a crash.
void write_input(const std::filesystem::path& file, const std::string& text) {
  if (!(std::ofstream(file) << text << std::flush)) {
    throw std::system_error(errno, std::generic_category(), "cannot write " + file.string());
  }
}

/// Nothing at the end of the output.
std::optional<std::string_view> next_content(ChildProcess& process) {
  constexpr int most_empty_lines = 100;
  for (int empty = 0; empty < most_empty_lines; ++empty) {
    const auto line = process.next_line();
    if (!line) return std::nullopt;
    if (!trimmed(*line).empty()) return trimmed(*line);
  }
  throw std::invalid_argument(fmt::format("{} lines in a row are empty", most_empty_lines));
}

}  // namespace

std::unique_ptr<Stepper> OutsideStepper::copy() const {
  auto copy = std::make_unique<OutsideStepper>(*engine_, parameters_, key_);
  copy->announce(schedule_);
  return copy;
}

void OutsideStepper::advance(Run& run, std::int64_t steps) {
  if (schedule_.steps != steps || schedule_.calls < 1) schedule_ = {1, steps};
  const bool is_running = goes_on(run, steps);
  if (!is_running) {
    process_ = engine_->process();
    parameters_.dt = run.time_step;
    parameters_.steps = schedule_.calls * steps;
    parameters_.thermo_every = steps;
    second_leg_ = std::exchange(schedule_.second_leg, {});
    steps_done_ = 0;
  }
  --schedule_.calls;
  steps_done_ += steps;

  const auto failure = [&](const std::string& cause) {
    const bool serves = engine_->description().serves;
    const std::string message = fmt::format(
        "{} failed at step {} of {} with dt = {}{}: {}", engine_->title(), steps_done_,
        parameters_.steps, parameters_.dt,
        serves ? "" : fmt::format(", after {} lines of output", process_->lines_read()), cause);
    std::string command = shell_words({engine_->command(), serves ? "serve" : "run"});
    for (const std::filesystem::path& file : engine_->description().files) {
      if (file.filename() != "sdpd_engine.py") continue;
      command =
          fmt::format("PYTHONPATH={}:$PYTHONPATH {}", shell_words({file.parent_path()}), command);
    }
    return EngineFailure(message, serves ? "echo run | " + command + " >frames.bin" : command,
                         std::move(process_));
  };
  try {
    if (!is_running) launch(run);
    take_frame(run);
    if (steps_done_ == parameters_.steps) await_the_end();
  } catch (const Stall& stall) {
    throw EngineStall(failure(stall.what()));
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    const std::string ending = process_->has_ended_output() ? "; " + process_->ending() : "";
    throw EngineBreakdown(failure(error.what() + ending));
  }
  run.step += steps;
}

bool OutsideStepper::goes_on(Run& run, std::int64_t steps) const {
  const bool is_in_second_leg = second_leg_ && steps_done_ >= second_leg_->after_calls * steps;
  const double dt = is_in_second_leg ? second_leg_->time_step : parameters_.dt;
  if (!process_ || steps != parameters_.thermo_every || run.time_step != dt) return false;
  const std::vector<Particle> now = run.system.configuration().particles;
  return now.size() == last_frame_.size() &&
         std::memcmp(static_cast<const void*>(now.data()), last_frame_.data(),
                     std::span(now).size_bytes()) == 0;
}

void OutsideStepper::launch(Run& run) {
  System& system = run.system;
  piston_start_ = system.piston_position().value_or(0);
  const std::filesystem::path& folder = process_->folder();
  write_input(folder / "parameters.txt",
              parameters_text(parameters_, system, key_at(key_, run.step), second_leg_));
  last_frame_ = system.configuration().particles;
  if (engine_->has_changed()) throw Stall("one of its files changed during the run");
  if (!engine_->description().serves) {
    write_input(folder / "start.xyz", frame_text(system, {}, units_of(parameters_), 17));
    return process_->start({engine_->command(), "run"});
  }
  write_input(folder / "start.bin", binary_start(own_particles(system)));
  if (!process_->has_started())
    process_->start({engine_->command(), "serve"}, ChildProcess::Input::prompts);
  prompted_ = std::chrono::steady_clock::now();
  process_->prompt();
}

XyzFrame OutsideStepper::next_frame() {
  const auto count = next_content(*process_);
  if (!count) throw std::invalid_argument("the output ended early");
  if (parse_exactly<std::size_t>(*count) != last_frame_.size()) {
    throw std::invalid_argument(fmt::format("a frame must start with the {} particles, not with {}",
                                            last_frame_.size(), excerpt(*count)));
  }
  return read_xyz_frame(last_frame_.size(), [&] { return process_->next_line(); });
}

XyzFrame OutsideStepper::due_text_frame() {
  const auto step_of = [](const XyzFrame& frame) {
    return parse_number(value_of(entries_of(frame.comment), {"step"}).value_or(""));
  };
  const bool is_first = steps_done_ == parameters_.thermo_every;
  XyzFrame frame = next_frame();
  if (is_first && step_of(frame) == 0) frame = next_frame();
  if (step_of(frame) != static_cast<double>(steps_done_)) {
    throw std::invalid_argument(fmt::format("the frame's comment line lacks step={}", steps_done_));
  }
  // A few numbers may all end in zeros.
  constexpr std::size_t enough_rows = 10;
  constexpr int fewest_digits = 6;
  if (frame.rows.size() >= enough_rows && frame.digits > 0 && frame.digits < fewest_digits) {
    throw std::invalid_argument(fmt::format(
        "its velocities have {} significant digits, and need {}", frame.digits, fewest_digits));
  }
  return frame;
}

Readings OutsideStepper::readings_of(const XyzFrame& frame) {
  const EngineDescription& engine = engine_->description();
  const auto reading = [&](const char* name) {
    if (engine.serves) return read_reading(*process_, name);
    const auto number = parse_number(value_of(entries_of(frame.comment), {name}).value_or(""));
    if (number) return *number;
    throw std::invalid_argument(fmt::format("the frame's comment line lacks a finite {}=", name));
  };
  Readings readings;
  if (engine.reports_temperature) readings.temperature = reading("temperature");
  if (engine.reports_pressure) readings.pressure = reading("pressure");
  return readings;
}

void OutsideStepper::take_frame(Run& run) {
  XyzFrame frame = engine_->description().serves
                       ? read_binary_frame(*process_, last_frame_.size(), steps_done_)
                       : due_text_frame();
  run.readings = readings_of(frame);
  if (!engine_->can(Ability::constant_energy)) {
    frame.has_energies = false;
  } else if (!frame.has_energies) {
    throw std::invalid_argument("the frame's Properties lack internal_energy:R:1");
  }

  System& system = run.system;
  Vessel vessel{system.box()};
  if (system.piston_position()) {
    vessel.walls = system.configuration().walls;
    vessel.walls->piston_position = piston_start_ + vessel.walls->piston_velocity * parameters_.dt *
                                                        static_cast<double>(steps_done_);
  }
  system =
      system_in(frame, vessel, system.model(), key_at(key_, run.step + parameters_.thermo_every));
  last_frame_ = system.configuration().particles;
}

void OutsideStepper::await_the_end() {
  if (engine_->description().serves) {
    read_end_of_run(*process_);
    processor_seconds_ +=
        std::chrono::duration<double>(std::chrono::steady_clock::now() - prompted_).count();
    return engine_->keep_waiting(std::move(process_));
  }
  if (const auto more = next_content(*process_)) {
    throw std::invalid_argument("more follows the last frame: " + excerpt(*more));
  }
  if (!process_->has_succeeded()) throw std::invalid_argument("all frames came");
  processor_seconds_ += process_->processor_seconds();
  process_.reset();
}

}  // namespace sdpd
