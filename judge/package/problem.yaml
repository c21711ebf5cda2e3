name: Half-plane Hitting Set
source: halfhit
validation: custom
keywords: geometry
