// Each of j4ts's classes that calls a helper or a class that javalib replaces, with and without javalib.
import { evaluateAll } from './support/child';

const ALONE = "require('./examples/j4ts-global');";
const BESIDE = `${ALONE} require('javalib/jsweet');`;
const NAMES = `
  const { lang, net, sql, util } = java;
  const { EmulatedCharset, IntegerHelper, StringHelper } = javaemul.internal;
  const utf8 = EmulatedCharset.UTF_8_$LI$();
  const calls = (object, ...names) => names.map((name) => object[name]());
  const messageOf = (call) => { try { call(); } catch (error) { return error.message; } };`;

const hashOf = (overload, array) => `util.Arrays.hashCode${overload}(${array})`;

/** j4ts gives Java's answer to these. */
const RIGHT = [
  ['util.OptionalInt.of(-7).hashCode()', '-7'],
  ['util.Arrays.asList(1, 2).stream().collect(util.stream.Collectors.toList())', '[1, 2]'],
  ["calls(new util.StringTokenizer('a😀b', '😀'), 'countTokens', 'nextToken')", '2,a'],
  ["calls(util.regex.Pattern.compile('[0-9]+').matcher('ab 12'), 'find', 'group', 'start')", 'true,12,3'],
  ["calls(util.regex.Pattern.compile('(?:a)([0-9]+)').matcher('xa12'), 'find', 'end')", 'true,4'],
  ["util.regex.Pattern.compile('(?<year>[0-9]{4})').matcher('in 2024').replaceAll('<$1>')", 'in <2024>'],
  ['util.logging.Level.ALL_$LI$().intValue() + util.logging.Level.OFF_$LI$().intValue()', '-1'],
  ["calls(new util.Scanner('12 x'), 'hasNextInt', 'nextInt', 'hasNextInt', 'next')", 'true,12,false,x'],
  ["utf8.decodeString([-61, -87, -16, -97, -104, -128], 0, 6).join('')", 'é😀'],
  [
    '((set) => [set.add(2), set.add(1), set.add(2), set.remove(1), set])(new util.TreeSet())',
    'true,true,false,true,[2]',
  ],
  [hashOf('', '[true, false]'), '40359'],
  [hashOf('', '[1000, -70000]'), '-38039'],
  [hashOf('', "['a', 'b']"), '4066'],
  [hashOf('$short_A', '[-300]'), '-269'],
  [hashOf('$int_A', '[70000]'), '70031'],
  ['((list) => (util.Collections.shuffle(list), list.size()))(util.Arrays.asList(1, 2, 3))', '3'],
  ['((list) => (util.Collections.shuffle(list, new util.Random(1)), list))(util.Arrays.asList(1, 2, 3))', '[2, 3, 1]'],
  ["new net.URL('http://localhost:8080/a').getPort()", '8080'],
  ["StringHelper.CASE_INSENSITIVE_ORDER_$LI$()('a', 'B')", '-1'],
  ['new IntegerHelper(3).intValue() + IntegerHelper.reverse(1)', '-2147483645'],
];

/** Alone, j4ts is wrong here. With javalib's helpers it gives Java's answer. */
const MENDED = [
  ['util.OptionalDouble.of(1.5).hashCode()', '1073217536'],
  ['util.OptionalLong.of(5000000000).hashCode()', '705032705'],
  [hashOf('$long_A', '[5000000000]'), '705032736'],
  [hashOf('$float_A', '[1.5]'), '1069547551'],
  [hashOf('$double_A', '[1.5]'), '1073217567'],
  [
    "calls(new util.Scanner('1 -2 5000000000 0.5 2.25'), 'nextByte', 'nextShort', 'nextLong', 'nextFloat', 'nextDouble')",
    '1,-2,5000000000,0.5,2.25',
  ],
];

/** j4ts has faults or messages of its own here. */
const UNCHANGED = [
  "new lang.StringBuilder('a😀b').reverse()",
  "utf8.getBytes('é€😀')",
  'messageOf(() => utf8.decodeString([-61, 40], 0, 2))',
  "messageOf(() => sql.Date.valueOf('2024-05-06'))",
  "messageOf(() => sql.Time.valueOf('07:08:09'))",
  "messageOf(() => sql.Timestamp.valueOf('2024-05-06 07:08:09.25'))",
  'util.Collections.newSetFromMap(new util.HashMap()).add(1)',
].map((expression) => [expression]);

const results = (setup, cases) => evaluateAll(setup + NAMES, cases);

test('what j4ts gets right stays right', () => {
  expect([results(ALONE, RIGHT), results(BESIDE, RIGHT)]).toEqual([RIGHT, RIGHT]);
});

test("javalib's helpers mend some of the rest", () => {
  expect(results(BESIDE, MENDED)).toEqual(MENDED);
  expect(results(ALONE, MENDED).filter(([, text], index) => text === MENDED[index][1])).toEqual([]);
});

test('nothing else changes', () => {
  expect(results(BESIDE, UNCHANGED)).toEqual(results(ALONE, UNCHANGED));
});

test('j4ts keeps every class but Random and some exceptions', () => {
  const setup = `${ALONE}
    const classesIn = (space) => Object.entries(space).flatMap(([name, member]) =>
      /^[a-z]/.test(name) ? classesIn(member) : [{ space, name, member }]);
    const before = classesIn(java);
    require('javalib/jsweet');
    const replaced = before.filter(({ space, name, member }) => space[name] !== member).map(({ name }) => name);`;
  const cases = [['replaced.filter((name) => !/(Exception|Error)$/.test(name))', 'Random']];
  expect(evaluateAll(setup, cases)).toEqual(cases);
});
