#include "offered.hpp"
#include "studies/cli/commands.hpp"

int main(int argc, char** argv) {
  return sdpd::execute(sdpd::SDPD_COMMAND(sdpd::offered), argc, argv);
}
