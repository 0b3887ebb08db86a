/** Runs the tests whose names contain `only`. A test may return a detail to print. */
function runTests(tests, only) {
  const counts = { passed: 0, failed: 0 };
  for (const [name, test] of Object.entries(tests).filter(([name]) => name.includes(only))) {
    try {
      const detail = test();
      console.log(`ok: ${name}${detail ? ` (${detail})` : ''}`);
      counts.passed++;
    } catch (error) {
      console.log(`FAILED: ${name}\n${error.message}\n`);
      counts.failed++;
    }
  }
  console.log(`${counts.passed} passed, ${counts.failed} failed`);
  process.exitCode = counts.failed > 0 || counts.passed === 0 ? 1 : 0;
}

module.exports = { runTests };
