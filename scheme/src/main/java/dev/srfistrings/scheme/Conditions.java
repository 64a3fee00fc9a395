package dev.srfistrings.scheme;

import gnu.mapping.Procedure;
import java.util.Optional;
import kawa.lang.CalledContinuation;
import org.jspecify.annotations.Nullable;

/**
 * R7RS's stack of exception handlers. Kawa's own will not do: its {@code guard} also catches the escape of a
 * continuation, and only its {@code error} makes an error object.
 */
final class Conditions {
    interface Action {
        Object run() throws Throwable;
    }

    /** One level of the stack, equal only to itself. That of a {@code guard} has no procedure. */
    static final class Handler {
        private final @Nullable Procedure procedure;
        private final @Nullable Handler outer;

        private Handler(@Nullable Procedure procedure, @Nullable Handler outer) {
            this.procedure = procedure;
            this.outer = outer;
        }
    }

    private final Sources sources;
    private @Nullable Handler current;

    Conditions(Sources sources) {
        this.sources = sources;
    }

    /** Runs an action with no handler, so that any error leaves it as a {@link Raised}. */
    Object unhandled(Action action) {
        return under(null, action);
    }

    Object withHandler(Procedure handler, Procedure thunk) {
        return under(new Handler(handler, current), thunk::apply0);
    }

    /** Gives {@code clauses} the condition, and a thunk to call if none of them applies. */
    Object guard(Procedure body, Procedure clauses) {
        Handler guard = new Handler(null, current);
        try {
            return under(guard, body::apply0);
        } catch (Raised raised) {
            if (!raised.isFor(guard)) {
                throw raised;
            }
            Primitive again = new Primitive(
                    "raise",
                    none -> raiseContinuable(raised.condition()),
                    this,
                    raised.place().orElse(null));
            return Procedures.call(clauses, raised.condition(), again);
        }
    }

    Object raiseContinuable(Object condition) {
        Handler handler = current;
        Procedure procedure = handler == null ? null : handler.procedure;
        if (handler == null || procedure == null) {
            throw new Raised(condition, handler);
        }
        return under(handler.outer, () -> procedure.apply1(condition));
    }

    /** Never returns. */
    Object raise(Object condition) {
        raiseContinuable(condition);
        Handler outer = current == null ? null : current.outer;
        return under(outer, () -> raise(ErrorObject.of("a handler returned from the raise of", condition)));
    }

    /** Runs an action, and raises an error object for a Java exception in it. Escapes and raises pass. */
    Object signalling(Action action) {
        try {
            return action.run();
        } catch (Raised | Exit | CalledContinuation | VirtualMachineError passing) {
            throw passing;
        } catch (Throwable failure) {
            Optional<Place> place = sources.placeOf(failure);
            try {
                return raise(JavaErrors.toErrorObject(failure));
            } catch (Raised raised) {
                place.ifPresent(raised::locate);
                throw raised;
            }
        }
    }

    private Object under(@Nullable Handler handler, Action action) {
        Handler saved = current;
        current = handler;
        try {
            return signalling(action);
        } finally {
            current = saved;
        }
    }
}
