export * as lang from './lang';
export * as math from './math';
export * as sql from './sql';
export * as util from './util';
