platform: linked
environment:
  GLVET_REFERENCE_CHOICES: old-versions,least-limits,low-names,error-flags
