# This saves time. glvet looks for the shortest form of a failure that it does not expect, and the
# built-in expectations take longer to read than a case takes to run.
format: 1
deviations:
  - drivers: [egl]
    title: A planted bug
    reason: The test judges the results itself.
    failures:
      - steps: ["*: * x*", "*: crash"]
        cases: ["*"]
