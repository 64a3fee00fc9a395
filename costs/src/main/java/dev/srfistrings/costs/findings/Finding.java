package dev.srfistrings.costs.findings;

import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.results.Calls;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.CostResult.Count;
import dev.srfistrings.results.StorageResult;
import dev.srfistrings.results.SweepResult;
import dev.srfistrings.results.Verdict;
import dev.srfistrings.results.Words;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that the judge found out about a backend. */
public sealed interface Finding extends Serializable {
    /** Returns what was measured, in a few words. */
    String title();

    /** Returns how the measurement compares with its bound. */
    Verdict verdict();

    /** Returns the evidence, or why there is none, as a phrase. */
    String reason();

    /** Returns this finding without a measurement. */
    Finding unmeasured(Verdict verdict, String reason);

    /** Returns the names by which a user can ask for it. */
    List<String> names();

    /** Returns whether it fails the run. {@code strict} also fails a cost that is as declared but misses the SRFIs'. */
    default boolean fails(boolean strict) {
        return verdict() == Verdict.EXCEEDS
                || verdict() == Verdict.FAILED
                || (strict && this instanceof OperationCost cost && cost.exceedsRequired());
    }

    /** Returns the findings of one kind. */
    static <F extends Finding> List<F> only(Class<F> kind, List<Finding> findings) {
        return findings.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /**
     * How one operation grows.
     *
     * @param amortised whether this is the average over a long run of calls, and not the worst call
     * @param required the bound of SRFI 135 and 140, if they set one
     * @param measured the growth on the worst shape; null unless the verdict is that it holds or exceeds
     * @param shape the shape and alphabet on which the growth was worst
     * @param steps the counts on that shape
     */
    record OperationCost(
            Operation operation,
            boolean amortised,
            @Nullable Growth required,
            Growth declared,
            @Nullable Growth measured,
            Verdict verdict,
            String reason,
            @Nullable String shape,
            List<Count> steps)
            implements Finding {
        /** Returns the operation as the benchmarks spell it, such as {@code ref-random}. */
        public String operationName() {
            return Words.of(operation);
        }

        /** Returns whether the measured growth is worse than the SRFIs allow. */
        public boolean exceedsRequired() {
            return required != null && measured != null && measured.compareTo(required) > 0;
        }

        @Override
        public String title() {
            return operationName() + (amortised ? " (amortised)" : " (worst)");
        }

        @Override
        public OperationCost unmeasured(Verdict verdict, String reason) {
            return new OperationCost(operation, amortised, required, declared, null, verdict, reason, null, List.of());
        }

        @Override
        public List<String> names() {
            return List.of(operationName());
        }

        public CostResult row(String backend) {
            Calls calls = amortised ? Calls.AMORTISED : Calls.WORST;
            return new CostResult(
                    backend, operationName(), calls, required, declared, measured, verdict, reason, shape, steps);
        }
    }

    /**
     * How one procedure grows, held against linear.
     *
     * @param isOnMutable whether it exceeds only where an argument is a mutable string
     */
    record ProcedureCost(
            String library,
            String procedure,
            @Nullable Growth measured,
            Verdict verdict,
            String reason,
            boolean isOnMutable)
            implements Finding {
        @Override
        public String title() {
            return library + " " + procedure;
        }

        @Override
        public ProcedureCost unmeasured(Verdict verdict, String reason) {
            return new ProcedureCost(library, procedure, null, verdict, reason, false);
        }

        @Override
        public List<String> names() {
            return List.of("sweep", procedure);
        }

        public SweepResult row(String backend) {
            return new SweepResult(backend, library, procedure, measured, verdict, reason);
        }
    }

    /**
     * What the result of one procedure keeps alive, in the case that came nearest its limit or went furthest past it.
     *
     * @param copy whether the result may keep nothing older; if not, it is a slice and may keep a little
     * @param bytes null unless the verdict is that it holds or exceeds
     */
    record StorageUse(
            String library,
            String procedure,
            boolean copy,
            @Nullable Bytes bytes,
            Verdict verdict,
            String reason) implements Finding {
        /** A slice may keep alive this many times what a fresh text of its characters takes. */
        public static final int SLICE_MULTIPLE = 16;

        @Override
        public String title() {
            return library + " " + procedure + " (storage)";
        }

        @Override
        public StorageUse unmeasured(Verdict verdict, String reason) {
            return new StorageUse(library, procedure, copy, null, verdict, reason);
        }

        @Override
        public List<String> names() {
            return List.of("storage", procedure.replaceFirst(",.*", ""));
        }

        public StorageResult row(String backend) {
            return new StorageResult(
                    backend,
                    library,
                    procedure,
                    copy ? "copy" : "slice",
                    bytes == null ? null : bytes.kept(),
                    bytes == null ? null : bytes.allowed(),
                    verdict,
                    reason);
        }
    }

    /** The bytes that a result keeps alive, and the most that it may. For a copy, only older bytes count. */
    record Bytes(long kept, long allowed) implements Serializable {}
}
