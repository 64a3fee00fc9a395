package dev.srfistrings.files;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps text that came from a user's file from breaking a line or steering the terminal. */
public final class Terminal {
    private static final Pattern LINE_BREAK = Pattern.compile("\\h*\\R\\s*");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Terminal() {}

    public static String oneLine(String message) {
        String joined = LINE_BREAK.matcher(message.strip()).replaceAll(" ");
        return CONTROL.matcher(joined)
                .replaceAll(control -> Matcher.quoteReplacement(
                        "\\x%x;".formatted((int) control.group().charAt(0))));
    }

    /** Prints each as {@link #oneLine}, with its indent. */
    public static void print(PrintWriter out, List<String> lines) {
        for (String line : lines) {
            int indent = (int) line.chars().takeWhile(ch -> ch == ' ').count();
            out.println(" ".repeat(indent) + oneLine(line));
        }
    }
}
