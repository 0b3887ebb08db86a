import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/** Switch expressions that can run before their statements, beside those that only look as if they could. */
public class SwitchValues {
    private static int counter;

    private int field;

    private static final class Late {
        static int value;

        static {
            System.out.println("Late is initialized");
        }

        static int twice(int number) {
            return 2 * number;
        }
    }

    private static final class Loud {
        @Override
        public String toString() {
            return "loud" + counter++;
        }
    }

    private static int printed(int value) {
        System.out.println("  " + value);
        return value;
    }

    private static void show(String label, IntFunction<Object> body) {
        for (int kind = 0; kind < 3; kind++) {
            try {
                System.out.println(label + " " + kind + ": " + body.apply(kind));
            } catch (RuntimeException e) {
                System.out.println(label + " " + kind + ": " + e.getClass().getName());
            }
        }
    }

    private static Object nestedYields(int kind) {
        int result =
                switch (kind) {
                    case 0:
                        for (int i = 0; i < 5; i++) {
                            if (i == 3) yield i;
                        }
                        yield -1;
                    case 1:
                        switch (counter & 0) {
                            case 0:
                                yield 10;
                            default:
                        }
                        yield 11;
                    default:
                        yield 100
                                + switch (kind) {
                                    case 2 -> {
                                        while (true) yield 20;
                                    }
                                    default -> 21;
                                };
                };
        return result;
    }

    @SuppressWarnings("finally")
    private static Object tries(int kind) {
        int result = -1;
        try {
            result = switch (kind) {
                case 0 -> {
                    try {
                        yield 1;
                    } finally {
                        printed(result);
                    }
                }
                case 1 -> {
                    try {
                        yield 2;
                    } finally {
                        yield 3;
                    }
                }
                default -> {
                    try {
                        yield 4;
                    } finally {
                        throw new IllegalStateException();
                    }
                }
            };
        } catch (IllegalStateException e) {
            printed(result);
        }
        return result;
    }

    private static Object changedOperands(int kind) {
        int sum = 1;
        sum += switch (kind) {
            case 0 -> sum = 50;
            default -> 2;
        };
        int[] first = {0, 0};
        int[] array = first;
        int index = 0;
        array[index] = switch (kind) {
            case 0 -> index = 1;
            default -> 7;
        };
        array[0] = switch (kind) {
            case 1 -> (array = new int[1]).length;
            default -> 8;
        };
        counter = 5;
        int total = counter
                + switch (kind) {
                    default -> ++counter;
                };
        counter += switch (kind) {
            default -> counter = 100;
        };
        return List.of(sum, first[0], first[1], total, counter);
    }

    private static Object failingOperands(int kind) {
        Integer absent = kind == 0 ? null : 1;
        int sum = absent
                + switch (kind) {
                    default -> printed(1);
                };
        int[] none = kind == 1 ? null : new int[0];
        none[sum] = switch (kind) {
            default -> printed(2);
        };
        return sum;
    }

    private static Object effects(int kind) {
        counter = 0;
        Loud loud = new Loud();
        String text = "" + loud
                + switch (kind) {
                    default -> counter++;
                };
        int larger = Math.max(
                printed(1),
                switch (kind) {
                    default -> printed(2);
                });
        Late.value = Late.twice(
                switch (kind) {
                    default -> printed(3);
                });
        return text + larger + Late.value;
    }

    private static Object conditions(int kind) {
        boolean isSmall = kind == 0
                || switch (kind) {
                    default -> printed(kind) < 2;
                };
        boolean never =
                switch (kind) {
                    case 0 -> false;
                    default -> false;
                };
        boolean always =
                switch (kind) {
                    default -> true;
                };
        int chosen = kind == 1
                ? switch (kind) {
                    default -> printed(10);
                }
                : 0;
        int turns = 0;
        while (switch (turns) {
            case 2 -> false;
            default -> true;
        }) turns++;
        if (kind == 0) chosen--;
        else
            chosen += switch (kind) {
                default -> printed(20);
            };
        return List.of(isSmall, never == always, chosen, turns);
    }

    private Object conversions(int kind) {
        field = switch (kind) {
            case 0 -> 'a';
            default -> (byte) 200;
        };
        long wide =
                switch (kind) {
                    case 0 -> 1;
                    default -> 1L << 40;
                };
        byte narrow = 100;
        narrow += switch (kind) {
            case 0 -> 100;
            default -> 1.5;
        };
        Object mixed =
                switch (kind) {
                    case 0 -> 1;
                    case 1 -> 2.5;
                    default -> null;
                };
        char letter = (char)
                switch (kind) {
                    default -> 65 + kind;
                };
        StringBuilder text = new StringBuilder();
        text.append(
                switch (kind) {
                    case 0 -> 'x';
                    default -> 'y';
                });
        return field + " " + wide + " " + narrow + " " + mixed + " " + letter + text;
    }

    private static Object captures(int kind) {
        List<IntSupplier> suppliers = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            int turn = i;
            suppliers.add(
                    switch (kind) {
                        case 0 -> () -> turn;
                        default -> () -> {
                            int inner =
                                    switch (turn) {
                                        case 0 -> 5;
                                        default -> 6;
                                    };
                            return inner;
                        };
                    });
        }
        return suppliers.get(0).getAsInt() + " " + suppliers.get(1).getAsInt();
    }

    public static void main(String[] args) {
        show("nested yields", SwitchValues::nestedYields);
        show("tries", SwitchValues::tries);
        show("changed operands", SwitchValues::changedOperands);
        show("failing operands", SwitchValues::failingOperands);
        show("effects", SwitchValues::effects);
        show("conditions", SwitchValues::conditions);
        show("conversions", new SwitchValues()::conversions);
        show("captures", SwitchValues::captures);
    }
}
