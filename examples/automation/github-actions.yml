# The ci tier over four machines, with JUnit results and a summary on the run's page.
# Copy it to .github/workflows/ in a repository that holds the sdpd source.
# It has not been run on GitHub. The sdpd commands in it are covered by the integration tests.
name: sdpd
on: [push, pull_request]

jobs:
  build:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - run: scripts/install-packages build
      - run: cmake --preset default -G Ninja -DBUILD_TESTING=OFF -DSDPD_MPI=OFF
      - run: cmake --build --preset default
      - run: cpack --config build/CPackConfig.cmake
      - uses: actions/upload-artifact@v4
        with: {name: package, path: "sdpd_*.deb"}

  shard:
    needs: build
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        index: [1, 2, 3, 4]
    steps:
      - uses: actions/download-artifact@v4
        with: {name: package}
      - run: sudo apt-get update && sudo apt-get install --yes ./sdpd_*.deb
      - run: sdpd run --tier ci --shard ${{ matrix.index }}/4 --out shard
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: shard-${{ matrix.index }}
          path: shard

  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/download-artifact@v4
      - run: sudo apt-get update && sudo apt-get install --yes ./package/sdpd_*.deb
      - run: sdpd report shard-* --out results
      - run: cat results/summary.md >> "$GITHUB_STEP_SUMMARY"
        if: always()
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: report-and-junit
          path: |
            results
            !results/jobs
