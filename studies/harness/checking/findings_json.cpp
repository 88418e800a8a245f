#include <nlohmann/json.hpp>

#include "studies/harness/checking/findings.hpp"

namespace sdpd::checking {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;

template <class Value>
void put(Json& object, const std::string& key, const Value& value) {
  object[key] = value;
}

void put(Json& object, const std::string& key, const Estimate& estimate) {
  const std::string prefix = key == "mean" || key == "value" ? "" : key + "_";
  const double reach = half_width(estimate, miss_rate);
  object[key] = estimate.value;
  object[prefix + "std_error"] = estimate.std_error;
  object[prefix + "interval"] = Json::array({estimate.value - reach, estimate.value + reach});
}

Json object_of(const Record& record) {
  Json object = Json::object();
  for (const Field& field : record) {
    std::visit([&](const auto& value) { put(object, field.key, value); }, field.value);
  }
  return object;
}

Json object_of(const Judgement& judgement) {
  const Comparison& comparison = judgement.comparison;
  return object_of(Record{{"quantity", judgement.quantity},
                          {"value", comparison.measured.value},
                          {"std_error", comparison.measured.std_error},
                          {"reference", comparison.reference.value},
                          {"deviation", comparison.measured.value - comparison.reference.value},
                          {"interval_half_width", judgement.interval_half_width},
                          {"tolerance", comparison.tolerance},
                          {"verdict", std::string(name_of(judgement.verdict))}});
}

Verdict overall_verdict(ExitStatus status) {
  if (status == ExitStatus::passed) return Verdict::pass;
  return status == ExitStatus::inconclusive ? Verdict::inconclusive : Verdict::fail;
}

}  // namespace

std::string as_json(const Findings& findings) {
  Json document;
  document["format_version"] = format_version;
  document["confidence"] = 1 - miss_rate.value;
  document.update(object_of(findings.summary));
  for (const Listing& listing : findings.listings) {
    document[listing.key] = Json::array();
    for (const Record& record : listing.records) document[listing.key].push_back(object_of(record));
  }
  document["checks"] = Json::array();
  for (const Judgement& judgement : findings.judgements) {
    document["checks"].push_back(object_of(judgement));
  }
  document["verdict"] = findings.judgements.empty()
                            ? Json()
                            : Json(std::string(name_of(overall_verdict(findings.status()))));
  document["notes"] = findings.notes;
  // A file's name need not be UTF-8.
  return document.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace sdpd::checking
