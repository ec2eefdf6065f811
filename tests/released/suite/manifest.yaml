format: 1
generator: "agt"
files:
- "names-flat-labels.yaml"
- "names-flat-types.yaml"
- "names-interval-labels.yaml"
- "names-interval-programs.yaml"
- "names-interval-types.yaml"
