package dev.srfistrings.scheme.internal.eval;

import dev.srfistrings.inventory.Datum;
import gnu.mapping.Procedure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the code of one program, on one thread.
 *
 * <p>Calls nest on Java's stack. To capture a continuation, or when they are too deep, each returns {@link #UNWINDING}
 * and leaves its frame in a chain on the heap, from which it is resumed. Java's own frames cannot move there, so each
 * call from Java starts a segment, and a continuation lasts as long as its segment.
 */
public final class Machine {
    public static final Object UNSPECIFIED = Datum.Marker.UNSPECIFIED;

    static final Object UNWINDING = new Object();

    private static final int MOST_CALLS_ON_THE_STACK = 1_000;

    /** At about 100 bytes each, an endless recursion is stopped well before memory runs out. */
    private static final long MOST_WAITING_CALLS =
            Math.min(10_000_000, Math.max(1_100_000, Runtime.getRuntime().maxMemory() / 400));

    /** Raises Java's failures in Scheme. Neither method returns. */
    public interface Raiser {
        Object raise(Exception failure);

        Object raise(String problem, Object irritant);
    }

    /** After so many calls a lambda is {@link Fused}. Tests set the property to 1, to run whole programs that way. */
    final int hotCalls = Integer.getInteger("srfistrings.scheme.hotCalls", 50_000);

    private final Raiser raiser;
    private final List<Waiting> unwound = new ArrayList<>();
    private Segment segment = new Segment();
    private Supplier<Object> afterUnwinding = () -> UNSPECIFIED;
    private int depth;
    private int line;

    public Machine(Raiser raiser) {
        this.raiser = raiser;
    }

    /** Returns the line of the program's latest call or failure. */
    public int line() {
        return line;
    }

    public void reach(int newLine) {
        if (newLine != 0) {
            line = newLine;
        }
    }

    /** Returns a procedure of no arguments that evaluates the term. */
    public Procedure compile(Term term) {
        return new Closure(new Code(this, new Term.Lambda(null, null, List.of(), false, term)), new Object[0]);
    }

    /** Calls a procedure from Java, and waits for its value. */
    public Object call(Object procedure, Object... arguments) {
        Segment outer = segment;
        int outerDepth = depth;
        Segment own = new Segment();
        segment = own;
        depth = 0;
        try {
            return finish(own, enter(procedure, arguments));
        } finally {
            own.hasReturned = true;
            segment = outer;
            depth = outerDepth;
        }
    }

    /** Starts a tail call. */
    public Object enter(Object procedure, Object... arguments) {
        int callLine = line;
        try {
            if (procedure instanceof Closure closure) {
                return closure.frameFor(arguments);
            }
            if (procedure instanceof Primitive primitive) {
                return primitive.applyN(arguments);
            }
            return procedure instanceof Control control
                    ? control.enter(arguments)
                    : raiser.raise("not a procedure:", procedure);
        } catch (Exception failure) {
            return fail(failure, callLine);
        }
    }

    /** Starts a tail call with the current continuation, which takes one value and knows nothing of winding. */
    public Object enterWithContinuation(Object receiver) {
        return unwindThen(() -> {
            Segment home = segment;
            Waiting waiting = home.waiting;
            return enter(receiver, new Control("continuation", this, value -> enterContinuation(home, waiting, value)));
        });
    }

    /** With no value, it only says whether the continuation can still be called. */
    private Object enterContinuation(Segment home, @Nullable Waiting waiting, Object[] value) {
        if (value.length == 0) {
            return !home.hasReturned;
        }
        Supplier<Object> arrival = () -> {
            home.waiting = waiting;
            return value[0];
        };
        if (!home.equals(segment)) {
            throw new Jump(home, arrival);
        }
        return unwindThen(arrival);
    }

    Object fail(Exception failure, int failingLine) {
        if (failure instanceof Transfer passing) {
            throw passing;
        }
        reach(failingLine);
        return raiser.raise(failure);
    }

    Object valueOf(Global global, int readingLine) {
        Object value = global.peek();
        return value != null
                ? value
                : fail(new IllegalStateException("unbound variable: " + global.name()), readingLine);
    }

    /** Makes tail calls until there is a value, or the stack unwinds. */
    Object complete(Object step) {
        if (!(step instanceof Object[])) {
            return step;
        }
        if (depth >= MOST_CALLS_ON_THE_STACK) {
            return unwindThen(() -> step);
        }
        depth++;
        Object result = step;
        while (result instanceof Object[] frame) {
            result = ((Closure) frame[0]).code.run(frame);
        }
        depth--;
        return result;
    }

    Object suspend(Flow.Await node, Object[] frame) {
        unwound.add(new Waiting(node, frame));
        return UNWINDING;
    }

    private Object unwindThen(Supplier<Object> action) {
        afterUnwinding = action;
        return UNWINDING;
    }

    private Object finish(Segment own, Object firstStep) {
        Object step = firstStep;
        while (true) {
            try {
                Object result = complete(step);
                Waiting next = own.waiting;
                if (result == UNWINDING) {
                    linkUnwound(own);
                    step = afterUnwinding.get();
                } else if (next == null) {
                    return result;
                } else {
                    own.waiting = next.caller;
                    // A continuation may come back to this frame again.
                    step = next.node.resume(next.frame.clone(), result);
                }
            } catch (Jump jump) {
                if (!jump.home.equals(own)) {
                    throw jump;
                }
                depth = 0;
                step = jump.arrival.get();
            }
        }
    }

    private void linkUnwound(Segment own) {
        for (int index = unwound.size() - 1; index >= 0; index--) {
            Waiting call = unwound.get(index);
            call.caller = own.waiting;
            call.callerCount = own.waiting == null ? 0 : own.waiting.callerCount + 1;
            own.waiting = call;
        }
        unwound.clear();
        if (own.waiting != null && own.waiting.callerCount > MOST_WAITING_CALLS) {
            throw new StackOverflowError();
        }
    }

    private static final class Segment {
        @Nullable
        Waiting waiting;

        boolean hasReturned;
    }

    private static final class Waiting {
        final Flow.Await node;
        final Object[] frame;

        @Nullable
        Waiting caller;

        int callerCount;

        Waiting(Flow.Await node, Object[] frame) {
            this.node = node;
            this.frame = frame;
        }
    }

    /** Goes to a continuation of an outer segment. */
    private static final class Jump extends Transfer {
        private static final long serialVersionUID = 1;

        final transient Segment home;
        final transient Supplier<Object> arrival;

        Jump(Segment home, Supplier<Object> arrival) {
            super(null, null);
            this.home = home;
            this.arrival = arrival;
        }
    }
}
