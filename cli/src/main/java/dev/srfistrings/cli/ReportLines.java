package dev.srfistrings.cli;

import java.io.PrintWriter;
import java.util.List;

/** Prints lines that quote a results file. */
final class ReportLines {
    private ReportLines() {}

    /** Keeps each line's indent, and keeps what it quotes from breaking the line or steering the terminal. */
    static void print(Console console, List<String> lines) {
        print(console.out(), lines);
    }

    static void print(PrintWriter out, List<String> lines) {
        for (String line : lines) {
            int indent = (int) line.chars().takeWhile(ch -> ch == ' ').count();
            out.println(" ".repeat(indent) + Console.oneLine(line));
        }
    }
}
