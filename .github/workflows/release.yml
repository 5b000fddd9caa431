name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read
defaults:
  run:
    shell: bash
jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: bash .ci/run
      - name: Check that the tag is the version
        if: github.ref_type == 'tag'
        run: test "$(java -jar target/despeckle.jar --version)" = "despeckle ${GITHUB_REF_NAME#v}"

  package:
    needs: verify
    strategy:
      fail-fast: false
      matrix:
        include:
          # An older Ubuntu, so that the package installs on it and on newer ones.
          - os: ubuntu-22.04
            command: despeckle/bin/despeckle
          # This image has WiX 3, which jpackage needs.
          - os: windows-2022
            command: Despeckle/despeckle-cli.exe
          - os: macos-latest
            command: Despeckle.app/Contents/MacOS/Despeckle
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: bash src/packaging/build.sh
      - name: Filter a scan with the app, through FFmpeg
        run: target/installer/${{ matrix.command }} apply sample-images/carotid.png -f lsmv -o target/smooth.mp4
      - name: Pack the app folder
        if: runner.os == 'Linux'
        run: tar -C target/installer -czf target/installer/despeckle-linux-x86_64.tar.gz despeckle
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          if-no-files-found: error
          path: |
            target/installer/*.deb
            target/installer/*.tar.gz
            target/installer/*.msi
            target/installer/*.dmg

  draft:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}
