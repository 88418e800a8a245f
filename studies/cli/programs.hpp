#pragma once

#include <vector>

// Every program compiles this header, so it includes none of ours.

namespace sdpd {

struct Study;
using Studies = std::vector<const Study*>;

/// The `sdpd` program, offering these studies.
int sdpd_main(const Studies& studies, int argc, char** argv);

/// The program `sdpd-<name>`, which is `sdpd run` for its one study.
int study_main(const Studies& studies, int argc, char** argv);

}  // namespace sdpd
