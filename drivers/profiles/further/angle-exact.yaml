# True ES 2.0 and 3.0 contexts. Asked for those versions, ANGLE otherwise gives its newest.
library: $GLVET_DATA/angle
platform: angle
exact_version: true
renderer: ANGLE
install: run drivers/install.sh
