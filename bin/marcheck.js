#!/usr/bin/env node
require('../dist/lib/launch.cjs').launch(process.argv.slice(2));
