package dev.srfistrings.scheme;

import java.util.List;

/**
 * What {@code error} raises, and what a failing procedure does.
 *
 * @param message a Java string, or whatever the program gave to {@code error}
 */
record ErrorObject(Kind kind, Object message, List<Object> irritants) {
    enum Kind {
        GENERAL,
        FILE,
        READ
    }

    static ErrorObject of(String message, Object... irritants) {
        return new ErrorObject(Kind.GENERAL, message, List.of(irritants));
    }

    String describe() {
        StringBuilder line = new StringBuilder(Printer.display(message));
        irritants.forEach(irritant -> line.append(' ').append(Printer.write(irritant)));
        return line.toString();
    }

    @Override
    public String toString() {
        return "#<error " + describe() + ">";
    }
}
