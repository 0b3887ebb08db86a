package app;

import static app.Differences.show;

/** The calls outside java.math that docs/gwt.md lists. They change in a port to TypeScript, not with the bindings. */
public class PortDifferences {
  public static void main(String[] args) {
    show("Double.toString(300.0)", () -> Double.toString(unfolded("300")));
    show("Double.toString(3e7)", () -> Double.toString(unfolded("3e7")));
    show("Float.toString(1f / 3)", () -> Float.toString((float) unfolded("1") / 3));
    show("Float.parseFloat(\"16777217\")", () -> (long) Float.parseFloat("16777217"));
    show("Double.parseDouble(\"0x1p3\")", () -> (long) unfolded("0x1p3"));
    show("Double.hashCode(1.5)", () -> Double.hashCode(unfolded("1.5")));
    show("Double.valueOf(NaN).equals(NaN)", () -> Double.valueOf(unfolded("NaN")).equals(unfolded("NaN")));
    show("Character.isLetter('\\u0416')", () -> Character.isLetter('\u0416'));
    show("Character.digit('\\u0663', 10)", () -> Character.digit('\u0663', 10));
    show("Math.abs(Integer.MIN_VALUE)", () -> Math.abs(Integer.parseInt("-2147483648")));
  }

  /** A compiler would work out a constant expression itself, on the JVM. */
  private static double unfolded(String text) {
    return Double.parseDouble(text);
  }
}
