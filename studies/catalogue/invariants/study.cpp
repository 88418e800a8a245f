// Claims S1 and S2: the scheme's exact identities, and the number of neighbours. Beyond the paper,
// table.cpp has every law, and plan.cpp runs their probes: those in laws/ judge any integrator as
// its step vanishes, those in bookkeeping/ judge it in real steps, and those in moves/ hold the
// built-in engine to plain arithmetic.

#include "studies/catalogue/invariants/study.hpp"

#include "studies/catalogue/invariants/law.hpp"

namespace sdpd::invariants {
namespace {

void tabulate(const Request& request, Outcomes outcomes, Findings& findings) {
  tabulate_worth(request, outcomes, findings);
  tabulate_terms(request, outcomes, findings);
}

}  // namespace

extern const Study study{.name = "invariants",
                         .summary = "the laws that every correct scheme obeys, from single steps",
                         .scanned_keys = fluid_and_size,
                         .plan = plan,
                         .measure = measure_laws,
                         .draw = tabulate,
                         .pilots = pilots,
                         .needs = {},
                         .judges = Study::Models::any,
                         .explain_laws = explain_laws};

}  // namespace sdpd::invariants
