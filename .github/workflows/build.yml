# Builds Volute on each system, and starts the package for that system. Linux also runs every test and linter.
name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {system: ubuntu-latest, package: linux-x86_64.tar.gz}
          - {system: windows-latest, package: windows-x86_64.zip}
          - {system: macos-latest, package: macos-aarch64.tar.gz}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      PACKAGE: ${{ matrix.package }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Build and test
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xauth libgtk-3-0 fontconfig fonts-dejavu-core
          ./verify
      - name: Build
        if: runner.os != 'Linux'
        run: releng/scripts/maven clean package -DskipTests

      - name: Unpack under a path with a space
        run: |
          archives=(releng/org.volute.product/target/packages/volute-*-"$PACKAGE")
          mkdir unpacked
          case $PACKAGE in
            *.zip) unzip -q "${archives[0]}" -d unpacked ;;
            *) tar -xzf "${archives[0]}" -C unpacked ;;
          esac
          mv unpacked/volute-* "my volute"
      - name: Run commands
        run: releng/scripts/smoke-test "my volute"

      - name: Open the window on Linux
        if: runner.os == 'Linux'
        working-directory: my volute
        run: |
          status=0
          xvfb-run --auto-servernum timeout 40 ./volute examples/lift-station.volute || status=$?
          test "$status" = 124
      - name: Open the window on Windows
        if: runner.os == 'Windows'
        working-directory: my volute
        shell: pwsh
        run: |
          Start-Process .\volute.cmd examples\lift-station.volute
          Start-Sleep 40
          $window = Get-Process javaw | Where-Object MainWindowTitle -like '*Volute*'
          if (-not $window) { throw 'No window is open.' }
          $window | Stop-Process
      - name: Open the window on macOS
        if: runner.os == 'macOS'
        working-directory: my volute
        run: |
          plutil -lint Volute.app/Contents/Info.plist
          open -a "$PWD/Volute.app" examples/lift-station.volute
          sleep 40
          pgrep -f org.volute.ui.application

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.package }}
          path: releng/org.volute.product/target/packages/volute-*-${{ matrix.package }}
