package java.math;

import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** What javalib calls on a Random. Being native keeps these names through optimisation. */
@JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "JavalibRandomSource")
interface RandomSource {
  void nextBytes(byte[] int8Array);

  int nextInt();
}
