//! An EGL library that crashes, hangs and prints on request, to test glvet's runner.
