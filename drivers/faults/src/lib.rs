//! An EGL library that forwards to a driver and plants one named bug.
