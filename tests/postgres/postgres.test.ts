// Query parameters, through node-postgres and a PostgreSQL of the test's own on loopback.
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Client } from 'pg';
import { BigDecimal, BigInteger, Double, Long, Numeric } from 'javalib';
import { run } from '../support/child';

const DEBIAN = '/usr/lib/postgresql';
const folder = mkdtempSync(path.join(tmpdir(), 'javalib-postgres-'));
// PostgreSQL refuses to run as root.
const idOf = (flag) => Number(run('id', [flag, 'postgres']).stdout);
const owner = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
let client;

/** Debian keeps the server's programs off the PATH. */
function serverTool(name, ...args) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const file = versions.map((version) => path.join(DEBIAN, version, 'bin', name)).find(existsSync) ?? name;
  run(file, ['-D', folder, ...args], { cwd: folder, ...owner });
}

const freePort = () =>
  new Promise((resolve) => {
    const probe = createServer().listen(0, '127.0.0.1', () => {
      const { port } = probe.address();
      probe.close(() => resolve(port));
    });
  });

beforeAll(async () => {
  if (owner) chownSync(folder, owner.uid, owner.gid);
  const port = await freePort();
  serverTool('initdb', '--auth=trust', '--username=javalib', '--no-sync');
  serverTool('pg_ctl', '--log=server.log', '-o', `-h 127.0.0.1 -p ${port} -k ''`, 'start');
  client = new Client({ host: '127.0.0.1', port, user: 'javalib', database: 'postgres' });
  await client.connect();
});

afterAll(async () => {
  await client?.end();
  if (existsSync(path.join(folder, 'postmaster.pid'))) serverTool('pg_ctl', '--mode=immediate', 'stop');
  rmSync(folder, { recursive: true });
});

test('a row comes back with every digit and its scale', async () => {
  const row = {
    id: Long.valueOf(Long.MIN_VALUE + 1n),
    price: new BigDecimal('19.90'),
    rate: new BigDecimal('-1.234567890123456789012345678901234567890E-50'),
    count: BigInteger.TWO.pow(200),
    fixed: new Numeric('12345678901234567890.10'),
  };
  await client.query('create table sale (id bigint, price numeric, rate numeric, count numeric, fixed numeric)');
  await client.query('insert into sale values ($1, $2, $3, $4, $5)', Object.values(row));
  const [{ id, price, rate, count, fixed }] = (await client.query('select * from sale where id = $1', [row.id])).rows;
  expect({
    id: Long.valueOf(id),
    price: new BigDecimal(price),
    rate: new BigDecimal(rate),
    count: new BigInteger(count),
    fixed: new Numeric(fixed),
  }).toEqual(row);
});

test.each([
  ['bigint', new BigDecimal('6E+2'), '600'],
  ['numeric[]', [new BigDecimal('0.10'), null, Long.valueOf(9007199254740993n)], '{0.10,NULL,9007199254740993}'],
  ['float8', Double.valueOf(-Infinity), '-Infinity'],
])('a parameter can be a %s', async (type, value, text) => {
  expect((await client.query(`select $1::${type}::text as text`, [value])).rows).toEqual([{ text }]);
});
