package shapes.flat;

public class Circle extends shapes.Shape {
    private final double radius;

    public Circle(double radius) { this.radius = radius; }

    @Override public Double area() { return Math.PI * radius * radius; }
}
