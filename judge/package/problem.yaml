source: halfhit
# Name a licence before you use the problem.
license: unknown
validation: custom
keywords: geometry
limits:
  time_multiplier: 2
