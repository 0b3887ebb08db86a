export class Entry {
    key;
    value;
    owner;
    /** `owner` is the map, if the key is one of its properties. */
    constructor(key, value, owner = null) {
        this.key = key;
        this.value = value;
        this.owner = owner;
    }
    isProperty() {
        return this.owner !== null && Object.hasOwn(this.owner, this.key);
    }
    getKey() {
        return this.key;
    }
    getValue() {
        return this.isProperty() ? this.owner[this.key] : this.value;
    }
    setValue(value) {
        const old = this.getValue();
        if (this.isProperty())
            this.owner[this.key] = value;
        this.value = value;
        return old;
    }
}
/** Where a map has its Table of the keys that are not Strings. */
export const TABLE = Symbol.for('javalib.table');
export const isMap = (value) => value != null && Object.getPrototypeOf(value) === Object.prototype;
export const entriesOf = (map) => [
    ...(map[TABLE]?.entries ?? []),
    ...Object.keys(map).map((key) => new Entry(key, map[key], map)),
];
export const backings = new WeakMap();
export const isSet = (value) => backings.get(value)?.isSet ?? false;
