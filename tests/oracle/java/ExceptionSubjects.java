import java.io.CharConversionException;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOError;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.StreamCorruptedException;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.lang.reflect.Constructor;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.InvalidMarkException;
import java.nio.ReadOnlyBufferException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.MalformedInputException;
import java.nio.charset.UnmappableCharacterException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;

/**
 * The exceptions of java.io, java.nio, java.sql and java.util.concurrent, and the rarer ones of java.lang and
 * java.util.
 */
final class ExceptionSubjects {
    @SuppressWarnings("removal")
    static List<Object> list() {
        List<Object> subjects = new ArrayList<>();
        for (Class<? extends Throwable> type : List.of(
                IOException.class, EOFException.class, FileNotFoundException.class, UnsupportedEncodingException.class,
                UTFDataFormatException.class, CharConversionException.class, InvalidObjectException.class,
                NotSerializableException.class, StreamCorruptedException.class, IOError.class,
                BufferOverflowException.class, BufferUnderflowException.class, InvalidMarkException.class,
                ReadOnlyBufferException.class, CharacterCodingException.class, MalformedInputException.class,
                UnmappableCharacterException.class, IllegalCharsetNameException.class,
                UnsupportedCharsetException.class, AbstractMethodError.class, IncompatibleClassChangeError.class,
                NoSuchFieldError.class, NoSuchMethodError.class, IllegalAccessError.class, InstantiationError.class,
                UnsatisfiedLinkError.class, VerifyError.class, UnknownError.class, ThreadDeath.class,
                NoSuchFieldException.class, IllegalMonitorStateException.class, IllegalThreadStateException.class,
                TypeNotPresentException.class, java.util.InputMismatchException.class,
                java.util.TooManyListenersException.class, java.util.ServiceConfigurationError.class,
                java.util.zip.DataFormatException.class, ExecutionException.class, CompletionException.class,
                CancellationException.class, TimeoutException.class, RejectedExecutionException.class,
                BrokenBarrierException.class, ArrayStoreException.class, ClassNotFoundException.class,
                CloneNotSupportedException.class, ExceptionInInitializerError.class, IllegalAccessException.class,
                InstantiationException.class, InternalError.class, InterruptedException.class, LinkageError.class,
                MatchException.class, NoClassDefFoundError.class, NoSuchMethodException.class,
                ReflectiveOperationException.class, SecurityException.class, StackOverflowError.class,
                java.lang.reflect.InvocationTargetException.class, java.util.ConcurrentModificationException.class,
                java.util.EmptyStackException.class)) {
            subjects.add(ThrowableSubjects.subject(type).receivers(in -> simplest(type)));
        }
        subjects.add(ThrowableSubjects.subject(java.io.InterruptedIOException.class)
                .receivers(in -> simplest(java.io.InterruptedIOException.class))
                .only("(?!bytesTransferred)"));
        subjects.add(ThrowableSubjects.subject(AssertionError.class)
                .receivers(in -> simplest(AssertionError.class))
                .uncompared(
                        "new\\((double|float)",
                        "A number does not say which type it has. Transpiled code passes its text."));
        subjects.add(ThrowableSubjects.subject(UncheckedIOException.class)
                .receivers(in -> simplest(UncheckedIOException.class))
                .on(
                        "new",
                        call -> call.args[call.args.length - 1] =
                                call.in.oneIn(4) ? null : simplest(EOFException.class)));
        subjects.add(new Sequences(java.sql.SQLException.class)
                .length(4)
                .weight("", 0.3)
                .unfollow(java.util.Iterator.class)
                .on("", ExceptionSubjects::supplyCause)
                // Java never returns from a chain that leads back to itself.
                .on(
                        "setNextException",
                        step -> step.args[0] = step.play.call(java.sql.SQLException.class, "new(String)", "next"))
                .uncompared("[gs]etStackTrace|printStackTrace", "The frames are JavaScript's."));
        subjects.add(new Sequences(StackTraceElement.class)
                .length(3)
                .on("new", step -> step.args[step.args.length - 1] = step.in.between(-3, 3)));
        return subjects;
    }

    private static void supplyCause(Step step) {
        for (int index = 0; index < step.args.length; index++) {
            if (step.types[index] == Throwable.class) step.args[index] = simplest(EOFException.class);
            // A null could be a reason or a cause, and only the second rules out initCause.
            if (step.types[index] == String.class && step.args[index] == null) step.args[index] = "";
        }
    }

    /** An instance from the constructor with the fewest parameters. */
    private static Recipe simplest(Class<?> type) {
        Constructor<?> constructor = java.util.Arrays.stream(type.getConstructors())
                .min(java.util.Comparator.comparingInt(Constructor<?>::getParameterCount)
                        .thenComparing(Object::toString))
                .orElseThrow();
        Object[] args = java.util.Arrays.stream(constructor.getParameterTypes())
                .map(each ->
                        each == int.class ? (Object) 2 : each == String.class ? "text" : simplest(IOException.class))
                .toArray();
        return Recipe.construct(
                type,
                () -> constructor.newInstance(
                        java.util.Arrays.stream(args).map(Recipe::build).toArray()),
                args);
    }
}
