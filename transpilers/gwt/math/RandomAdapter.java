package java.math;

import java.util.Random;

/** Lets javalib draw from the program's own Random, or its subclass. */
final class RandomAdapter implements RandomSource {
  private final Random random;

  RandomAdapter(Random random) {
    this.random = random;
  }

  @Override
  public void nextBytes(byte[] int8Array) {
    // A subclass is owed a real byte[].
    byte[] bytes = new byte[int8Array.length];
    random().nextBytes(bytes);
    for (int i = 0; i < bytes.length; i++) {
      int8Array[i] = bytes[i];
    }
  }

  @Override
  public int nextInt() {
    return random().nextInt();
  }

  // GWT would report a call on null as a JavaScriptException.
  private Random random() {
    if (random == null) {
      throw new NullPointerException();
    }
    return random;
  }
}
