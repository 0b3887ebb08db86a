import static other.Square.of;

import shapes.Shape;
import shapes.flat.Square;

/** A program of several files and packages. */
public class Packages {
    public static void main(String[] args) {
        System.out.println(Shape.of(3037000500L).area() + " " + Shape.of(2.0).area() + " " + Shape.made);
        System.out.println(of(1 << 30) + " " + other.Square.of(3) + " " + (Shape.UNIT instanceof Square) + " " + Shape.UNIT.getClass());
    }
}
