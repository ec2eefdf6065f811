format: 1
generator: "agt"
cases: 4369
files:
- "two-flat-types.yaml"
- "two-flat-types-2.yaml"
- "two-interval-programs.yaml"
- "two-interval-programs-2.yaml"
- "two-static-programs.yaml"
