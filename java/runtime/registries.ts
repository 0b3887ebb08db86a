// The modules that `javalib transpile` writes for `Class.forName` and `getResourceAsStream` call these.
import { ByteArrayInputStream } from '../../io/ByteArrayInputStream';
import { declareClass, type ClassInfo } from '../../lang/support/classes/classInfo';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import { namedClasses, resources, type Construction } from '../../lang/support/classes/registry';

declare const atob: (base64: string) => string;

/** All that there is of `java.net.URL`. */
export class ResourceUrl extends JavaObject {
  static {
    declareClass(this, 'java.net.URL');
  }

  private constructor(
    private readonly path: string,
    private readonly base64: string,
  ) {
    super();
  }

  /** @internal */
  static of(path: string, base64: string): ResourceUrl {
    return new ResourceUrl(path, base64);
  }

  openStream(): ByteArrayInputStream {
    return new ByteArrayInputStream(Int8Array.from(atob(this.base64), (byte) => byte.charCodeAt(0)));
  }

  override toString(): string {
    return `resource:/${this.path}`;
  }
}

export function addClasses(classes: Record<string, [() => ClassInfo, Construction]>): void {
  for (const [name, entry] of Object.entries(classes)) namedClasses.set(name, entry);
}

/** Each resource is in Base64, once for each folder or jar that has it. */
export function addResources(files: Record<string, string[]>): void {
  for (const [path, versions] of Object.entries(files)) {
    resources.set(path, [...(resources.get(path) ?? []), ...versions.map((each) => ResourceUrl.of(path, each))]);
  }
}
