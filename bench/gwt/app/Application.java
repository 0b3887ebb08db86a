package app;

import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** The methods that the page calls. */
@JsType(isNative = true, namespace = JsPackage.GLOBAL)
public interface Application {
  int run(String workload, int passes);

  String results();
}
