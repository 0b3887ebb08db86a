package shapes.flat;

import shapes.Shape;

public class Square extends Shape {
    private final long side;

    public Square(long side) { this.side = side; }

    @Override public Long area() { return side * side; }

    public static void main(String[] args) {
        System.out.println("started as Square " + new Square(3).area() + " " + made);
    }
}
