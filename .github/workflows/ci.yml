name: CI

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The driver runs take Mesa and ANGLE from Debian 12's packages.
    container: debian:12
    timeout-minutes: 45
    steps:
      - name: Install the tools
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends ca-certificates git maven openjdk-17-jdk
          git config --global --add safe.directory '*'
      - uses: actions/checkout@v4
        with:
          # The API check builds the earlier releases from their commits.
          fetch-depth: 0
          persist-credentials: false
      - run: .ci/run
      - name: Keep the pictures of failed comparisons
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: failures
          path: "*/target/failures"
          if-no-files-found: ignore
      - name: Package the release
        if: github.ref_type == 'tag'
        # The copy fails if the tag is not the project's version.
        run: |
          mvn -B -q package -DskipTests
          version=${GITHUB_REF_NAME#v}
          mkdir -p target/release
          cp "blur-filter/target/blur-filter-$version.jar" "bundle/target/jme-blur-$version.zip" target/release
      - if: github.ref_type == 'tag'
        uses: actions/upload-artifact@v4
        with:
          name: release
          path: target/release

  release:
    if: github.ref_type == 'tag'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - name: Attach the jar and the zip
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --notes ""
          gh release upload "$GITHUB_REF_NAME" ./*.jar ./*.zip --clobber
