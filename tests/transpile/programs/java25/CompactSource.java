import module java.base;

static final List<String> NAMES = List.of("b", "a");
int calls = 0;

record Line(String name, BigDecimal price) {}

String next() { return NAMES.get(calls++); }

void main() {
    IO.println(new Line(next(), BigDecimal.TEN));
    IO.println(next() + calls + NAMES.reversed());
}
