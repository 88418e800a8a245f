#pragma once

#include <string>
#include <vector>

#include "studies/harness/report/claim_table.hpp"

namespace sdpd {

// The sections of the page that show checks. Each is empty if it has nothing to show.

std::string attention_html(const Checks& checks);
std::string claims_html(const std::vector<ClaimRow>& claims);
std::string differences_html(const std::vector<ClaimRow>& claims, const Results& results);
std::string further_checks_html(const Checks& checks);

}  // namespace sdpd
