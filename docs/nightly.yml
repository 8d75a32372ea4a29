# A nightly check for a repository that has its specs in specs/ and its approved tables in golden/.
# Save it there as .github/workflows/nightly.yml.
name: Nightly tables

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

env:
  # Name your own copy of designtab's linux_amd64.tar.gz archive: a path in this repository, or an https:// address.
  DESIGNTAB_ARCHIVE: ""
  # Give its checksum, from SHA256SUMS.
  DESIGNTAB_SHA256: ""

jobs:
  diff:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6

      - name: Install designtab
        run: |
          if [ -z "$DESIGNTAB_ARCHIVE" ] || [ -z "$DESIGNTAB_SHA256" ]; then
            echo "::error::Fill in DESIGNTAB_ARCHIVE and DESIGNTAB_SHA256 at the top of this workflow."
            exit 1
          fi
          archive=$RUNNER_TEMP/designtab.tar.gz
          case $DESIGNTAB_ARCHIVE in
            https://*) curl --fail --silent --show-error --location --output "$archive" "$DESIGNTAB_ARCHIVE" ;;
            *) cp "$DESIGNTAB_ARCHIVE" "$archive" ;;
          esac
          if ! echo "$DESIGNTAB_SHA256  $archive" | sha256sum --check --status; then
            echo "::error::$DESIGNTAB_ARCHIVE does not have the checksum in DESIGNTAB_SHA256, so it was not run."
            exit 1
          fi
          mkdir "$RUNNER_TEMP/designtab"
          tar -C "$RUNNER_TEMP/designtab" --strip-components 1 -xzf "$archive"
          echo "$RUNNER_TEMP/designtab" >> "$GITHUB_PATH"

      - name: Regenerate the tables
        run: rm -rf tonight && designtab run specs --strict --format csv --out tonight

      # To fail on any change, remove --fail-on unsafe.
      - name: Compare them with the approved ones
        id: compare
        run: designtab diff golden tonight --fail-on unsafe --format markdown >> "$GITHUB_STEP_SUMMARY"

      - name: Mark the changed cells
        if: failure() && steps.compare.outcome == 'failure'
        run: designtab diff golden tonight --output changes.xlsx || test $? -eq 1
      - uses: actions/upload-artifact@v7
        if: failure() && steps.compare.outcome == 'failure'
        with:
          name: changes
          path: changes.xlsx
