// Absurd capacities, counts and patterns, against the built package. Wasteful work ends in a timeout or a crash.
import { evaluateAll, SMALL_HEAP } from './support/child';

const setup = `
  const { java, ArrayDeque, ArrayList, Arrays, Collections, ConcurrentHashMap, HashMap, HashSet, Hashtable,
    Integer, LinkedList, List, Pattern, PriorityQueue, StringBuilder, Vector } = require('javalib');
  const { BufferedReader, ByteArrayInputStream, StringReader } = java.io;
  const { Collectors, IntStream, LongStream } = java.util.stream;
  const strings = require('javalib/strings');
  const MAX = Integer.MAX_VALUE;
  const endless = Collections.nCopies(MAX, 1);
  const long = 'a'.repeat(1e5);
  const nested = (open, middle, close, depth) => open.repeat(depth) + middle + close.repeat(depth);`;

const REFUSED = 'OutOfMemoryError';

const groups = {
  'a capacity is a hint, or is refused': [
    ['new ArrayList(MAX)', REFUSED],
    ['new ArrayList(MAX - 8).add(1)', 'true'],
    ['new ArrayDeque(MAX - 8).add(1)', 'true'],
    ['new PriorityQueue(MAX - 8).add(1)', 'true'],
    ['new StringBuilder(MAX).append(1)', '1'],
    ['new BufferedReader(new StringReader("a"), MAX).read()', '97'],
    ['new ByteArrayInputStream([1]).readNBytes(MAX).length', '1'],
    ['new Vector(MAX - 8)', REFUSED],
    ['new HashMap(MAX).put(1, 1)', REFUSED],
    ['new HashSet(MAX).add(1)', REFUSED],
    ['new Hashtable(2 ** 28)', REFUSED],
    ['new ConcurrentHashMap(MAX).put(1, 1)', REFUSED],
  ],
  'too many elements are refused before any is stored': [
    ['endless.toArray()', REFUSED],
    ['new LinkedList(endless)', REFUSED],
    ['List.copyOf(endless)', REFUSED],
    ['JSON.stringify(endless)', REFUSED],
    ['[endless.size(), endless.indexOf(2), endless.hashCode()]', '2147483647,-1,0'],
    ['new Vector().setSize(MAX - 8)', REFUSED],
    ['Arrays.copyOf([1], 2 ** 28)', REFUSED],
    ['java.lang.reflect.Array.newInstance(Integer.TYPE, 1e5, 1e5, 1e5)', REFUSED],
    ['java.lang.reflect.Array.newInstance(Integer.TYPE, 1e6, 1e6)', REFUSED],
    ['java.lang.reflect.Array.newInstance(Integer.TYPE, 2 ** 26, 0, 5)', REFUSED],
    ['IntStream.range(0, MAX).boxed().toList()', REFUSED],
    ['LongStream.range(0n, 2n ** 62n).toArray()', REFUSED],
  ],
  'so is too much text': [
    ['strings.repeat("ab", MAX)', REFUSED],
    ['strings.repeat("", MAX)', ''],
    ['strings.indent("a", MAX)', REFUSED],
    ['strings.replace(long, "", long)', REFUSED],
    ['strings.replaceAll(long, "a", long)', REFUSED],
    ['java.lang.String.join(long, Collections.nCopies(1e5, "a"))', REFUSED],
    ['Collections.nCopies(1e5, long).stream().collect(Collectors.joining())', REFUSED],
    ['Collections.nCopies(MAX, long).toString()', REFUSED],
    ['new StringBuilder().repeat("ab", MAX)', REFUSED],
    ['new StringBuilder().setLength(MAX)', REFUSED],
  ],
  'a pattern may be deep, long or count high': [
    ['Pattern.matches(nested("(", "a", ")", 1000), "a")', 'true'],
    ['Pattern.compile(nested("(", "a", ")", 1001))', 'PatternSyntaxException'],
    ['Pattern.compile(nested("[", "a", "]", 1e5))', 'PatternSyntaxException'],
    ['Pattern.matches(nested("(?=", "a", ")", 900) + "a", "a")', 'true'],
    ['Pattern.matches("a|".repeat(5e4) + "b", "b")', 'true'],
    ['Pattern.matches("(a?){2147483647}", "a")', 'true'],
    ['Pattern.matches("((a{1000}){1000}){1000}", "a")', 'false'],
    ['Pattern.compile("a{2147483648}")', 'PatternSyntaxException'],
    ['Pattern.matches("(a|b)*", "ab".repeat(1e5))', 'true'],
    ['Pattern.matches("(a+)+b", "a".repeat(60))', 'false'],
    ['Pattern.matches("(a|aa)+b", "a".repeat(60))', 'false'],
  ],
};

test.each(Object.entries(groups))('%s', (_, cases) => {
  expect(evaluateAll(setup, cases, SMALL_HEAP)).toEqual(cases);
});
