#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/study/case.hpp"

// Between a Case and its text. Bad text gives an InputError that names the key.

namespace sdpd {

/// Every key, those that best describe a state point first.
const std::vector<std::string>& key_names();

/// The values of the key `model`.
std::vector<std::string> model_names();

/// Whether the key means anything in that model. The texts of a case leave out the others.
bool is_key_of(std::string_view model, std::string_view key);

/// The key with this name in any letter case.
const std::string& key_spelled(std::string_view name);

/// Sets a key to a value that users may give: numbers are positive and names are known.
void apply_setting(Case& parameters, std::string_view key, std::string_view text);

/// The one spelling of a value. Numbers keep 12 digits, so that computed ones match everywhere.
std::string canonical_value(std::string_view key, std::string_view text);

/// The distinct values in rising order, with commas between them.
std::string canonical_list(std::vector<std::string> canonical_values);

/// Every key that has a value, spelled canonically.
ParameterTexts texts_of(const Case& parameters);

/// Such as "kernel=cubic K=10", in the order of the keys.
std::string settings_text(const ParameterTexts& texts);

/// Like settings_text, with all digits: equal only for equal cases.
std::string exact_settings_text(const Case& parameters);

/// The case that exact_settings_text gave this text for.
Case case_from_text(std::string_view text);

/// From KEY=VALUE arguments, of which the last for a key counts. The values are not yet checked.
ParameterTexts parse_settings(const std::vector<std::string>& assignments);

}  // namespace sdpd
