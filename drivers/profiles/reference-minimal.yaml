platform: linked
environment:
  GLVET_REFERENCE_CHOICES: least-limits,low-names,error-flags
