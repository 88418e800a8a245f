"""Shows, without the suite, that OpenMM's CPU platform can lose a pair across a periodic face."""

import openmm  # type: ignore[import]

SIDE, CUTOFF, BYSTANDERS = 20.0, 1.0, 30


def force_after_approach(platform: str, middle: float) -> float:
    """Two particles on either side of x = middle approach from 1.26 to 0.96 cut-offs."""
    system = openmm.System()
    system.setDefaultPeriodicBoxVectors((SIDE, 0, 0), (0, SIDE, 0), (0, 0, SIDE))
    repulsion = openmm.CustomNonbondedForce(f"({CUTOFF}-r)^2/2")
    repulsion.setNonbondedMethod(repulsion.CutoffPeriodic)
    repulsion.setCutoffDistance(CUTOFF)
    for _ in range(2 + BYSTANDERS):
        system.addParticle(1)
        repulsion.addParticle([])
    system.addForce(repulsion)
    context = openmm.Context(system, openmm.VerletIntegrator(0.01),
                             openmm.Platform.getPlatformByName(platform))
    bystanders = [(2.0 * (n % 6), 2.0 * (n // 6), 10.0) for n in range(BYSTANDERS)]
    for gap in (1.26, 0.96):
        pair = [((middle + side * gap / 2) % SIDE, 1.0, 1.0) for side in (1, -1)]
        context.setPositions(pair + bystanders)
        force = context.getState(forces=True).getForces()[0]
    return float(force.x)


for platform in ("Reference", "CPU"):
    print(f"{platform}: inside the box {force_after_approach(platform, SIDE / 2):.3f}, "
          f"across a face {force_after_approach(platform, 0):.3f}")
