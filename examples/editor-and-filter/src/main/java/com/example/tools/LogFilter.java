package com.example.tools;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.LineReader;
import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Copies the lines of standard input that hold a word, in memory that does not grow with the log. */
public final class LogFilter {
    private static final Backend UTF8 = Backend.named("utf8");
    private static final Srfi135 TEXTS = UTF8.srfi135();

    private LogFilter() {}

    public static void main(String[] args) {
        if (args.length != 1) {
            System.err.println("usage: LogFilter WORD <log");
            System.exit(2);
        }
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))) {
            filter(System.in, args[0], out);
        } catch (IOException | MalformedTextException failure) {
            System.err.println(failure.getMessage());
            System.exit(2);
        }
    }

    public static void filter(InputStream log, String word, OutputStream out) throws IOException {
        Text sought = UTF8.text(word);
        LineReader lines = UTF8.readLines(log);
        for (Text line = lines.readLine(); line != null; line = lines.readLine()) {
            if (TEXTS.contains(line, sought) >= 0) {
                line.writeTo(out);
                out.write('\n');
            }
        }
    }
}
