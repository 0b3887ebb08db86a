#!/usr/bin/env node
process.exitCode = require('../../dist/command/jsweet').main(process.argv.slice(2));
