#include "studies/harness/verdicts/subject.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

std::size_t distinct_labels(const std::vector<Subject*>& siblings,
                            const std::vector<std::string>& keys) {
  std::set<ParameterTexts> labels;
  for (const Subject* sibling : siblings) labels.insert(restricted(sibling->parameters, keys));
  return labels.size();
}

/// A scanned key with one value always shows, so that a shorter scan keeps its labels.
void label(const std::vector<Subject*>& siblings, const Study& study) {
  std::vector<std::string> keys;
  for (const std::string_view key : study.scanned_keys) {
    const auto has_one_value = [&](const Subject* sibling) {
      const auto found = sibling->parameters.find(std::string(key));
      return found != sibling->parameters.end() && found->second.find(',') == std::string::npos;
    };
    if (std::ranges::all_of(siblings, has_one_value)) keys.emplace_back(key);
  }
  for (const std::string& key : key_names()) {
    const std::size_t without = distinct_labels(siblings, keys);
    keys.push_back(key);
    if (distinct_labels(siblings, keys) == without) keys.pop_back();
  }
  for (Subject* sibling : siblings)
    sibling->label = settings_text(restricted(sibling->parameters, keys));
}

}  // namespace

std::vector<Subject> subjects_of(const Study& study, std::span<const Measurement> measurements,
                                 std::span<const Experiment> plan) {
  std::vector<Subject> subjects(measurements.size());
  std::map<std::string, std::vector<Subject*>> by_quantity;
  for (std::size_t i = 0; i < measurements.size(); ++i) {
    for (const std::size_t outcome : measurements[i].outcomes) {
      if (outcome >= plan.size()) {
        throw std::out_of_range(measurements[i].quantity + " names an outcome outside the plan");
      }
      subjects[i].cases.push_back(plan[outcome].parameters);
    }
    subjects[i].parameters = shared_parameters(subjects[i].cases);
    by_quantity[measurements[i].quantity].push_back(&subjects[i]);
  }
  for (const auto& [quantity, siblings] : by_quantity) label(siblings, study);
  return subjects;
}

std::string states_text(std::span<const ParameterTexts> all) {
  struct Phrase {
    const char *key, *before, *after;
  };
  constexpr Phrase phrases[] = {
      {"model", "model ", ""},   {"eos", "fluid ", ""},
      {"kernel", "kernel ", ""}, {"smoothing_length", "smoothing length ", ""},
      {"temperature", "", " K"}, {"density", "", " kg/m³"}};
  std::vector<std::string> parts;
  for (const auto& [key, before, after] : phrases) {
    std::vector<std::string> values;
    for (const ParameterTexts& parameters : all) {
      const bool is_listed = parameters.contains(key);
      const bool has_default =
          parameters.contains("eos") && key == std::string_view("smoothing_length");
      if (!is_listed && !has_default) continue;
      std::ranges::move(
          parts_of(is_listed ? parameters.at(key) : number_text(smoothing_length), ","),
          std::back_inserter(values));
    }
    if (!values.empty())
      parts.push_back(before + joined(parts_of(canonical_list(values), ","), ", ") + after);
  }
  return joined(parts, "; ");
}

}  // namespace sdpd
