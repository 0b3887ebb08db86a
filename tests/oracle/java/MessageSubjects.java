import java.text.ChoiceFormat;
import java.text.DecimalFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.util.List;

/** MessageFormat and ChoiceFormat. */
final class MessageSubjects {
    static List<Object> list() {
        return List.of(
                new Sequences(MessageFormat.class)
                        .on("", NumberFormatSubjects::supplyObjects)
                        .on("(new|applyPattern|format)\\(String", step -> step.replace(0, message(step.in)))
                        .on("format\\(", step -> step.replace(step.receiver == null ? 1 : 0, arguments(step.in)))
                        .on("parse", step -> step.replace(0, text(step.in, (MessageFormat) step.receiver)))
                        .on("setFormat(ByArgumentIndex)?\\(", step -> {
                            step.args[0] = step.in.between(0, 2);
                            step.replace(1, subformat(step.play));
                        })
                        .on("setFormats", step -> step.replace(0, new Format[] {subformat(step.play), null}))
                        // Java leaves a format half changed when its pattern is refused.
                        .on("applyPattern", step -> {
                            try {
                                new MessageFormat((String) step.args[0]);
                            } catch (RuntimeException refused) {
                                step.skip();
                            }
                        })
                        .on(
                                "(setLocale|new\\(String,Locale)",
                                step -> step.args[step.args.length - 1] = NumberFormatSubjects.locale(step.play))
                        .weight("(format|parse)", 4)
                        .omit(
                                "formatToCharacterIterator",
                                "Only the number formats have it; a FieldPosition finds an argument."),
                NumberFormatSubjects.formats(ChoiceFormat.class)
                        .on("(new|applyPattern)\\(String", step -> step.replace(0, choices(step.in)))
                        .on("format\\(double", step -> step.args[0] = step.in.between(-2, 8) / 2.0)
                        .on("(nextDouble|previousDouble)", step -> step.args[0] = step.in.anyDouble())
                        .on("(new\\(double|setChoices)", step -> {
                            step.replace(0, new double[] {0, step.in.pick(1.0, Math.nextUp(1.0), 0.5), 3});
                            step.replace(
                                    1, step.in.oneIn(6) ? new String[0] : new String[] {"none", "o'ne", "on|e more"});
                        }));
    }

    private static String choices(Inputs in) {
        String pattern = in.pick(
                "0#none|1#one|1<{0} more",
                "-\u221e#low|0.5<it''s|2\u2264'a|b'", "1#{1,number,integer} of {0}", "0#a|\u221e#b");
        return in.oneIn(4) ? NumberTexts.damage(in, pattern, "#<|'0 a") : pattern;
    }

    private static String message(Inputs in) {
        StringBuilder pattern = new StringBuilder();
        for (int left = in.between(0, 3); left > 0; left--) {
            String type = in.pick(
                    "", "", "", ",number", ", Number , integer", ",number,currency", ",number,percent",
                    ",number,compact_long",
                    ",number," + NumberTexts.pattern(in),
                    ",choice," + choices(in));
            pattern.append(in.pick("", " ", "a ", "it''s ", "'{'", "'{0}''' ", "}", ", "))
                    .append('{')
                    .append(in.between(0, 2))
                    .append(type)
                    .append('}');
        }
        pattern.append(in.pick("", ".", "'"));
        return in.oneIn(6) ? NumberTexts.damage(in, pattern.toString(), "{}',-1 x") : pattern.toString();
    }

    private static Object[] arguments(Inputs in) {
        Object[] values = new Object[in.pick(0, 2, 3, 3, 3)];
        for (int index = 0; index < values.length; index++) {
            values[index] = in.oneIn(6)
                    ? in.pick("text", true, null)
                    : in.oneIn(2) ? (Object) in.between(0, 3) : NumberTexts.value(in);
        }
        return values;
    }

    private static String text(Inputs in, MessageFormat format) {
        try {
            String printed = format.format(arguments(in));
            return in.oneIn(3) ? NumberTexts.damage(in, printed, "1, a") : printed;
        } catch (RuntimeException refused) {
            return "a 1";
        }
    }

    private static Format subformat(Play play) {
        Object format = play.call(DecimalFormat.class, "new(String)", play.in.pick("0.0", "#,##0.###", "'{'0"));
        play.viewAs(format, null);
        return (Format) format;
    }
}
