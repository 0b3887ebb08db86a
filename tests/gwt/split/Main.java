package app;

import com.google.gwt.core.client.GWT;
import com.google.gwt.core.client.RunAsyncCallback;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Uses java.math only behind a split point. */
public class Main implements RunAsyncCallback {
  public static void start() {
    GWT.runAsync(new Main());
  }

  @Override
  public void onSuccess() {
    show(new BigDecimal("1.50").setScale(3) + " " + BigInteger.TEN.pow(30).longValue());
  }

  @Override
  public void onFailure(Throwable failure) {
    show(failure.getMessage());
  }

  private static native void show(String text) /*-{
    $doc.title = text;
  }-*/;
}
