#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/plugin.hpp"

namespace sdpd {

/// A PluginStudy as a Study, which points into it. Throws InputError, with a clause that follows
/// the study's name, if it is incomplete.
Study study_of_averages(const PluginStudy& own);

}  // namespace sdpd
