package shapes;

import shapes.flat.*;

/** Names its own subclasses, which as ES modules is a cycle through `extends`. */
public abstract class Shape {
    public static final Shape UNIT = new Square(1);
    public static long made;

    protected Shape() { made++; }

    public static Shape of(long side) { return new Square(side); }
    public static Shape of(double radius) { return new Circle(radius); }

    public abstract Number area();

    public static void main(String[] args) {
        System.out.println("started as Shape " + UNIT.area());
    }
}
