// Records JDK 25's answers for `npm test` to replay. Usage: npm run record [-- BigDecimal BigInteger]
const { runOracle } = require('./jvm');
const { writeRecording } = require('./recordings');

const only = `(^|[.$])(${process.argv.slice(2).join('|') || '\\w+'})#`;
const linesByClass = new Map();
let lines;

runOracle({ seed: 25, calls: 60, only }, (line) => {
  if (line.startsWith('{')) {
    const className = JSON.parse(line).class;
    if (!linesByClass.has(className)) linesByClass.set(className, []);
    lines = linesByClass.get(className);
  }
  lines.push(line);
}).then(() => {
  for (const [className, recorded] of linesByClass) writeRecording(className, recorded);
  console.log(`recorded ${linesByClass.size} classes`);
});
