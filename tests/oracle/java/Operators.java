/** Each function of javalib/operators, as the Java that it stands for. */
public final class Operators {
  private Operators() {}

  public static int intAdd(int a, int b) { return a + b; }
  public static int intSubtract(int a, int b) { return a - b; }
  public static int intMultiply(int a, int b) { return a * b; }
  public static int intDivide(int a, int b) { return a / b; }
  public static int intRemainder(int a, int b) { return a % b; }
  public static int intNegate(int a) { return -a; }
  public static int intShiftLeft(int a, int distance) { return a << distance; }
  public static int intShiftLeft(int a, long distance) { return a << distance; }
  public static int intShiftRight(int a, int distance) { return a >> distance; }
  public static int intShiftRight(int a, long distance) { return a >> distance; }
  public static int intShiftRightUnsigned(int a, int distance) { return a >>> distance; }
  public static int intShiftRightUnsigned(int a, long distance) { return a >>> distance; }

  public static long longAdd(long a, long b) { return a + b; }
  public static long longSubtract(long a, long b) { return a - b; }
  public static long longMultiply(long a, long b) { return a * b; }
  public static long longDivide(long a, long b) { return a / b; }
  public static long longRemainder(long a, long b) { return a % b; }
  public static long longAnd(long a, long b) { return a & b; }
  public static long longOr(long a, long b) { return a | b; }
  public static long longXor(long a, long b) { return a ^ b; }
  public static long longNegate(long a) { return -a; }
  public static long longNot(long a) { return ~a; }
  public static long longShiftLeft(long a, int distance) { return a << distance; }
  public static long longShiftLeft(long a, long distance) { return a << distance; }
  public static long longShiftRight(long a, int distance) { return a >> distance; }
  public static long longShiftRight(long a, long distance) { return a >> distance; }
  public static long longShiftRightUnsigned(long a, int distance) { return a >>> distance; }
  public static long longShiftRightUnsigned(long a, long distance) { return a >>> distance; }

  public static float floatAdd(float a, float b) { return a + b; }
  public static float floatSubtract(float a, float b) { return a - b; }
  public static float floatMultiply(float a, float b) { return a * b; }
  public static float floatDivide(float a, float b) { return a / b; }
  public static float floatRemainder(float a, float b) { return a % b; }
  public static float floatNegate(float a) { return -a; }

  public static short byteToShort(byte value) { return (short) value; }
  public static char byteToChar(byte value) { return (char) value; }
  public static int byteToInt(byte value) { return (int) value; }
  public static long byteToLong(byte value) { return (long) value; }
  public static float byteToFloat(byte value) { return (float) value; }
  public static double byteToDouble(byte value) { return (double) value; }

  public static byte shortToByte(short value) { return (byte) value; }
  public static char shortToChar(short value) { return (char) value; }
  public static int shortToInt(short value) { return (int) value; }
  public static long shortToLong(short value) { return (long) value; }
  public static float shortToFloat(short value) { return (float) value; }
  public static double shortToDouble(short value) { return (double) value; }

  public static byte charToByte(char value) { return (byte) value; }
  public static short charToShort(char value) { return (short) value; }
  public static int charToInt(char value) { return (int) value; }
  public static long charToLong(char value) { return (long) value; }
  public static float charToFloat(char value) { return (float) value; }
  public static double charToDouble(char value) { return (double) value; }

  public static byte intToByte(int value) { return (byte) value; }
  public static short intToShort(int value) { return (short) value; }
  public static char intToChar(int value) { return (char) value; }
  public static long intToLong(int value) { return (long) value; }
  public static float intToFloat(int value) { return (float) value; }
  public static double intToDouble(int value) { return (double) value; }

  public static byte longToByte(long value) { return (byte) value; }
  public static short longToShort(long value) { return (short) value; }
  public static char longToChar(long value) { return (char) value; }
  public static int longToInt(long value) { return (int) value; }
  public static float longToFloat(long value) { return (float) value; }
  public static double longToDouble(long value) { return (double) value; }

  public static byte floatToByte(float value) { return (byte) value; }
  public static short floatToShort(float value) { return (short) value; }
  public static char floatToChar(float value) { return (char) value; }
  public static int floatToInt(float value) { return (int) value; }
  public static long floatToLong(float value) { return (long) value; }
  public static double floatToDouble(float value) { return (double) value; }

  public static byte doubleToByte(double value) { return (byte) value; }
  public static short doubleToShort(double value) { return (short) value; }
  public static char doubleToChar(double value) { return (char) value; }
  public static int doubleToInt(double value) { return (int) value; }
  public static long doubleToLong(double value) { return (long) value; }
  public static float doubleToFloat(double value) { return (float) value; }
}
