packages:
  - packages/*
  - apps/*
  - tooling/*

# esbuild's binary comes in a package of its own, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild

updateNotifier: false
