packages:
  - packages/*
  - examples/*
  - scripts
  - test

# The optional peers are installed by the packages that are tested against them.
autoInstallPeers: false

# dist/ looks for these at the root. As root dependencies they would slow every install from git.
publicHoistPattern:
  - '@modelcontextprotocol/sdk'
  - pg
  - z3-solver

onlyBuiltDependencies:
  - esbuild

# Each ships its binary as a package of its own and needs no install script.
ignoredBuiltDependencies:
  - '@swc/core'
  - '@parcel/watcher'
  - unrs-resolver
  # This one only reports the install to its maker.
  - '@scarf/scarf'
  # The tests generate a Prisma client, which needs none of the engines that these would download.
  - '@prisma/engines'
  - prisma
