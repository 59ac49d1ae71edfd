name: tempaudit
description: Finds unsafe temp-file use in Java source, and fails the job on findings.

inputs:
  paths:
    description: The files and directories to scan, one on each line.
    default: .
  since:
    description: >-
      Report only what is new or worse than at the merge base with this git revision.
      The checkout then needs its history (fetch-depth 0).
  fail-on:
    description: The lowest level that fails the job, one of error, warning, note and none.
  format:
    description: The report's format. The default annotates the pull request from the log.
    default: github
  output:
    description: A file for the report, instead of the log.
  arguments:
    description: More arguments for tempaudit check, one on each line.

# Inputs reach the script as variables, never as part of a command.
runs:
  using: composite
  steps:
    - id: locate
      shell: bash
      run: '"$GITHUB_ACTION_PATH/action/run" locate'
    - id: cache
      uses: actions/cache/restore@v5
      with:
        path: ${{ steps.locate.outputs.directory }}
        key: ${{ steps.locate.outputs.key }}
    - if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/action/run" build'
    # Saved here, since the plain cache action saves nothing once findings have failed the job.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.locate.outputs.directory }}
        key: ${{ steps.locate.outputs.key }}
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/action/run" check'
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_FORMAT: ${{ inputs.format }}
        INPUT_OUTPUT: ${{ inputs.output }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
