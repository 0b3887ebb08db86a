/** Text: building a report, scanning its characters, and cutting it into fields. */
final class Text {
    private Text() {}

    static String run() {
        StringBuilder report = new StringBuilder();
        for (int i = 0; i < 1000; i++) {
            report.append("item-").append(i * 37).append(',').append(" Widget " + i % 13).append(',');
            report.append(i * 7919 % 10_007).append('\n');
        }
        String text = report.toString();
        int letters = 0;
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            if (each >= '0' && each <= '9') {
                digits += each - '0';
            } else if (Character.isLetter(each)) {
                letters++;
            }
        }
        int sum = 0;
        for (String line : text.split("\n")) {
            int first = line.indexOf(',');
            int last = line.lastIndexOf(',');
            String name = line.substring(first + 1, last).trim().toUpperCase();
            sum += Integer.parseInt(line.substring(last + 1)) + (name.endsWith("7") ? name.hashCode() : 0);
        }
        return letters + " " + digits + " " + sum;
    }
}
