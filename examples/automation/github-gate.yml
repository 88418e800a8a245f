# Runs the gate of a plugin's repository. Copy it to .github/workflows/ there, and set SDPD_REPOSITORY
# and SDPD_COMMIT among the repository's variables. It has not been run on GitHub.
name: physics
on: [push, pull_request]

jobs:
  gate:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.SDPD_REPOSITORY }}
          ref: ${{ vars.SDPD_COMMIT }}
          path: sdpd
      - name: Install sdpd
        working-directory: sdpd
        run: |
          scripts/install-packages build
          cmake --preset default -G Ninja -DBUILD_TESTING=OFF -DSDPD_MPI=OFF
          cmake --build --preset default
          cmake --install build --prefix ~/.local
      - run: cmake -B build -DCMAKE_PREFIX_PATH=~/.local && cmake --build build
      - run: ~/.local/bin/sdpd run --gate gate
      - run: cat sdpd-results/summary.md >> "$GITHUB_STEP_SUMMARY"
        if: always()
