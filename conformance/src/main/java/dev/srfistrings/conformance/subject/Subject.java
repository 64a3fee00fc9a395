package dev.srfistrings.conformance.subject;

import java.util.List;

/** An implementation under test. Rules know nothing else of it, so it may as well be a Scheme in another process. */
public interface Subject {
    /** The {@link #mostSize()} of a subject that walks to each index: above every generated call, yet fit for a quadratic pass. */
    int MOST_SIZE_IF_LINEAR = 6000;

    /** Evaluates a portable expression with the bindings of R7RS and, before them, those of {@code edition}. */
    Outcome evaluate(Edition edition, Object expression);

    /** Returns this subject for the rules of one procedure. */
    default Subject judging(String procedure) {
        return this;
    }

    /** Returns variants of this subject that get some of their strings from other implementations. */
    default List<Subject> withForeignStrings() {
        return List.of((edition, expression) -> new Outcome.Unsupported("the rule is for Java backends only"));
    }

    /** Returns the length of the main string above which a generated call is passed over, to save time. */
    default int mostSize() {
        return Integer.MAX_VALUE;
    }

    /** Returns why {@link #mostSize()} is no larger, to end a sentence. */
    default String whyNotLonger() {
        return "longer strings were not tried";
    }

    /** Returns what it lacks of what R7RS leaves optional. */
    default Limits limits(Edition edition) {
        return Limits.NONE;
    }

    /** Returns whether this is a backend in the kit's own JVM. */
    default boolean isJava() {
        return false;
    }

    /** Returns whether a call that fails is worth making smaller. */
    default boolean wantsSmallCalls() {
        return true;
    }

    /** Returns the variant that also holds a string result to the Java contract of its type. */
    default Subject withJavaContract() {
        return (edition, expression) -> new Outcome.Unsupported("only a Java backend has the methods of Text");
    }

    /** Returns the variant that also holds a string result to one family of Java methods. */
    default Subject withJavaMethods(JavaMethods methods) {
        return withJavaContract();
    }

    /** Returns what a reader of a failure must know beside the expression, or nothing. */
    default String circumstances(Edition edition) {
        return "";
    }
}
