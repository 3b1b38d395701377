platform: linked
environment:
  GLVET_REFERENCE_BUDGET: "0"
