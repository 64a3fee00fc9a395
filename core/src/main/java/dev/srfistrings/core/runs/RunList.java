package dev.srfistrings.core.runs;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Collects runs, so that they can be joined with one allocation of the right size. No source may change meanwhile. */
public final class RunList {
    private final List<Run> runs = new ArrayList<>();
    private int length;

    /** Returns a range as one run, which is a view where the storage allows that, and a copy otherwise. */
    public static Run flat(Storage source, int start, int end) {
        Run first = source.run(start, end);
        if (first.length() == end - start) {
            return first;
        }
        RunList all = new RunList().add(source, start, end);
        return all.join(all.widest(Run::encoding));
    }

    public RunList add(Storage source) {
        return add(source, 0, source.length());
    }

    public RunList add(Storage source, int start, int end) {
        for (int index = start; index < end; ) {
            Run run = source.run(index, end);
            runs.add(run);
            index += run.length();
        }
        length += end - start;
        return this;
    }

    public Encoding widest(Function<Run, Encoding> encodingOfRun) {
        Encoding widest = Encoding.ASCII;
        for (Run run : runs) {
            widest = widest.wider(encodingOfRun.apply(run));
        }
        return widest;
    }

    public int byteCountIn(Encoding target) {
        int count = 0;
        for (Run run : runs) {
            count += run.byteCountIn(target);
        }
        return count;
    }

    /** Returns the characters filling a new array. */
    public Run join(Encoding target) {
        return joinInto(target, new byte[byteCountIn(target)]);
    }

    /** Returns the characters at the start of {@code destination}. */
    public Run joinInto(Encoding target, byte[] destination) {
        int next = 0;
        for (Run run : runs) {
            next = run.copyTo(target, destination, next);
        }
        return new Run(target, destination, 0, next, length);
    }
}
