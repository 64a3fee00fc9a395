package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Mutation;
import org.jspecify.annotations.Nullable;

interface CoreMutation<R extends Textual> extends Mutation, Library<R> {
    @Override
    default boolean isString(@Nullable Object value) {
        return value instanceof Textual;
    }

    @Override
    default MutableText makeString(int length, int fill) {
        return mutable(filled("make-string", length, fill));
    }

    @Override
    default MutableText copy(Textual s, int start, int end) {
        check().range("string-copy", s, start, end);
        return mutable(shared(s, start, end));
    }

    @Override
    default void set(MutableText s, int index, int ch) {
        check().index("string-set!", index, s.length());
        s.set(index, check().character("string-set!", ch));
    }

    @Override
    default void fill(MutableText s, int ch, int start, int end) {
        check().range("string-fill!", s, start, end);
        s.replace(start, end, filled("string-fill!", end - start, ch));
    }

    @Override
    default void copyInto(MutableText target, int at, Textual s, int start, int end) {
        check().range("string-copy!", s, start, end);
        checkRoom("string-copy!", target, at, end - start);
        target.replace(at, at + end - start, shared(s, start, end));
    }

    default void checkRoom(String procedure, MutableText target, int at, long count) {
        if (at < 0 || at + count > target.length()) {
            throw check().outOfBounds(
                            procedure,
                            count + " characters at " + at + " do not fit a target of length " + target.length());
        }
    }
}
