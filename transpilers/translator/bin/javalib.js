#!/usr/bin/env node
process.exitCode = require('../../../dist/command/javalib').main(process.argv.slice(2));
