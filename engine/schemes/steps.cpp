#include "engine/schemes/scheme.hpp"

namespace sdpd {

Step kick(Fraction fraction) {
  return [=](System& system, double dt) { system.kick(fraction.value * dt); };
}

Step drift(Fraction fraction) {
  return [=](System& system, double dt) { system.drift(fraction.value * dt); };
}

Step sweep(Fraction fraction, PairOrder order) {
  return [=](System& system, double dt) { system.sweep(fraction.value * dt, order); };
}

Step sweep(Fraction fraction, PairUpdate update, PairOrder order) {
  return sweep<PairUpdate>(fraction, std::move(update), order);
}

}  // namespace sdpd
