/** Records that a switch expression makes, stored in an array of their interface. */
final class Figures {
    private interface Figure {
        double area();
    }

    private enum Kind {
        CIRCLE,
        WIDE,
        TALL
    }

    private record Circle(double radius) implements Figure {
        @Override
        public double area() {
            return Math.PI * radius * radius;
        }
    }

    private record Box(double width, double height) implements Figure {
        @Override
        public double area() {
            return width * height;
        }
    }

    private Figures() {}

    static String run() {
        Kind[] kinds = Kind.values();
        Figure[] figures = new Figure[5000];
        for (int i = 0; i < figures.length; i++) {
            figures[i] = switch (kinds[i % kinds.length]) {
                case CIRCLE -> new Circle(i);
                case WIDE -> new Box(i, 2);
                case TALL -> new Box(1, i);
            };
        }
        double total = 0;
        for (Figure figure : figures) {
            total += figure.area();
            if (figure instanceof Box box) total += box.width();
        }
        return Long.toString((long) total);
    }
}
