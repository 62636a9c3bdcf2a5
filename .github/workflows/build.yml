name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      # The snapshots have long names.
      - run: git config --global core.longpaths true
      - uses: actions/checkout@v4
      - run: rustup toolchain install stable --profile minimal --component clippy,rustfmt --no-self-update
      - run: cargo fmt --check
      - run: cargo clippy --locked --workspace --all-targets -- -D warnings
      - run: cargo test --locked --workspace
      # Many publishers cannot install the Visual C++ runtime.
      - if: runner.os == 'Windows'
        run: echo "RUSTFLAGS=-C target-feature=+crt-static" >> "$GITHUB_ENV"
      - run: cargo install --locked --path . --root dist --no-track
      - run: cp README.md LICENSE-MIT LICENSE-APACHE dist/bin
      - uses: actions/upload-artifact@v4
        with:
          name: ectd-rules-${{ runner.os }}-${{ runner.arch }}
          path: dist/bin
          if-no-files-found: error
