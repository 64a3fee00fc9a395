package dev.srfistrings.scheme;

import dev.srfistrings.files.InputException;
import dev.srfistrings.scheme.internal.syntax.Malformed;
import gnu.mapping.WrongType;
import gnu.text.SyntaxException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words Java's exceptions for a Scheme programmer. */
final class JavaErrors {
    private static final Pattern CAST = Pattern.compile("class (\\S+) cannot be cast to class (\\S+)");

    /** What the name of a class has in it, and the Scheme type that the class then is. */
    private static final Map<String, String> TYPE_NAMES = Map.of(
            "Pair", "a pair",
            "EmptyList", "the empty list",
            "LList", "a list",
            "(?<!U8)Vector", "a vector",
            "U8Vector", "a bytevector",
            "Num|Integer|Fraction|Quantity", "a number",
            "Char(acter)?$", "a character",
            "Text$", "a string",
            "Symbol", "a symbol",
            "Proc", "a procedure");

    private JavaErrors() {}

    /** Returns whether a failure is a fault of this product or of a backend, which no program should handle. */
    static boolean isInternal(Exception failure) {
        // Kawa drops the buffers of a port that it closes. Code that is hot throws with no trace.
        return failure instanceof NullPointerException
                && Stream.of(failure.getStackTrace())
                        .limit(1)
                        .anyMatch(top -> !top.getClassName().matches("(gnu|kawa|java\\.io)\\..*"));
    }

    static ErrorObject toErrorObject(Throwable failure) {
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return toErrorObject(wrapper.getCause());
        }
        if (failure instanceof IOException
                || failure instanceof InputException
                || failure instanceof InvalidPathException) {
            return new ErrorObject(ErrorObject.Kind.FILE, fileProblem(failure), List.of());
        }
        if (failure instanceof SyntaxException unreadable) {
            return new ErrorObject(
                    ErrorObject.Kind.READ, "read: " + unreadable.getMessages().getErrors().message, List.of());
        }
        if (failure instanceof Malformed malformed) {
            return new ErrorObject(
                    ErrorObject.Kind.GENERAL, String.valueOf(malformed.getMessage()), malformed.irritants());
        }
        if (failure instanceof WrongType wrong) {
            return wrongType(wrong);
        }
        if (failure instanceof NullPointerException) {
            return ErrorObject.of("use of a closed port");
        }
        String message = failure.getMessage();
        if (message == null) {
            return ErrorObject.of(typeName(failure.getClass().getName()).replace("exception", "error"));
        }
        Matcher cast = CAST.matcher(message);
        return ErrorObject.of(
                failure instanceof ClassCastException && cast.find()
                        ? "expected " + typeName(cast.group(2)) + ", but found " + typeName(cast.group(1))
                        : message);
    }

    private static ErrorObject wrongType(WrongType wrong) {
        String argument = wrong.number > 0 ? "argument " + wrong.number : "an argument";
        String procedure = wrong.procname == null ? "" : wrong.procname + ": ";
        String problem = String.valueOf(wrong.expectedType).startsWith("procedure")
                ? "not a procedure"
                : procedure + argument + " has the wrong type";
        return wrong.argValue == null || wrong.argValue.equals(WrongType.UNKNOWN)
                ? ErrorObject.of(problem)
                : ErrorObject.of(problem + ":", wrong.argValue);
    }

    private static String fileProblem(Throwable failure) {
        if (failure instanceof CharacterCodingException) {
            return "the input is not valid UTF-8";
        }
        if (failure instanceof NoSuchFileException || failure instanceof AccessDeniedException) {
            String problem = failure instanceof NoSuchFileException ? "no such file" : "permission denied";
            return ((FileSystemException) failure).getFile() + ": " + problem;
        }
        return String.valueOf(failure.getMessage());
    }

    private static String typeName(String className) {
        String simpleName = className.substring(className.lastIndexOf('.') + 1);
        return TYPE_NAMES.entrySet().stream()
                .filter(type ->
                        Pattern.compile(type.getKey()).matcher(simpleName).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> simpleName.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
    }
}
