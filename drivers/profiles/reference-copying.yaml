platform: linked
environment:
  GLVET_REFERENCE_CHOICES: always-copy
