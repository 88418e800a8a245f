#include "offered.hpp"
#include "studies/cli/programs.hpp"

int main(int argc, char** argv) { return sdpd::SDPD_MAIN(sdpd::offered, argc, argv); }
