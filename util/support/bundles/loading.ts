// Makes one bundle from a transpiled program's classes or resources.
import { LATIN_1 } from '../../../internal/charsets/codecs';
import { decodeBytes } from '../../../internal/charsets/decoding';
import { hiddenConstructor, notABundle } from '../../../internal/messages/bundles';
import type { InputStream } from '../../../io/InputStream';
import { Class } from '../../../lang/Class';
import { ClassCastException } from '../../../lang/ClassCastException';
import { IllegalAccessException } from '../../../lang/IllegalAccessException';
import { namedClasses, resources } from '../../../lang/support/classes/registry';
import { ByteBuffer } from '../../../nio/ByteBuffer';
import { CharBuffer } from '../../../nio/CharBuffer';
import { MalformedInputException } from '../../../nio/charset/MalformedInputException';
import { StandardCharsets } from '../../../nio/charset/StandardCharsets';
import { PropertyResourceBundle, ResourceBundle } from './bundleClasses';

export function bundleOfClass(name: string): ResourceBundle | null {
  const entry = namedClasses.get(name);
  if (!entry) return null;
  const [source, construction] = entry;
  if (!(source().prototype instanceof ResourceBundle)) throw new ClassCastException(notABundle(name));
  if (construction === 'declared') throw new IllegalAccessException(hiddenConstructor(name));
  return Class.forName(name).getDeclaredConstructor().newInstance();
}

export function bundleOfResource(path: string): ResourceBundle | null {
  const resource = resources.get(path)?.[0];
  return resource ? new PropertyResourceBundle(resource.openStream()) : null;
}

/** UTF-8, or ISO 8859-1 if it is malformed. As in the JDK, bytes that only stop short of a character are an error. */
export function bundleText(source: InputStream): string {
  const bytes = source.readAllBytes();
  const [input, text] = [ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length)];
  if (StandardCharsets.UTF_8.newDecoder().decode(input, text, false).isError()) return decodeBytes(LATIN_1, bytes);
  if (input.hasRemaining()) throw new MalformedInputException(input.remaining());
  return text.flip().toString();
}
