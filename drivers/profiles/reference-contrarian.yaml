platform: linked
environment:
  GLVET_REFERENCE_BUDGET: "0"
  GLVET_REFERENCE_CHOICES: least-limits,high-names,later-errors,junk-texels,always-copy
