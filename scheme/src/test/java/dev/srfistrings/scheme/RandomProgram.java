package dev.srfistrings.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a terminating R7RS program. Every expression is an integer, and may print. A procedure sees only those that
 * were made before it, and each loop counts, so all end.
 */
final class RandomProgram {
    private static final int MOST_ARGUMENTS = 8;

    private record Callee(String name, int arity, boolean hasRest) {}

    /** The names in scope. {@code escapes} are continuations, and {@code raises} says that a handler is there. */
    private record Names(List<String> variables, List<Callee> callees, List<String> escapes, boolean raises) {
        Names with(List<String> more) {
            return new Names(joined(variables, more), callees, escapes, raises);
        }

        Names with(Callee callee) {
            return new Names(variables, joined(callees, List.of(callee)), escapes, raises);
        }

        Names escaping(String continuation) {
            return new Names(variables, callees, joined(escapes, List.of(continuation)), raises);
        }

        Names guarded() {
            return new Names(variables, callees, escapes, true);
        }

        private static <T> List<T> joined(List<T> first, List<T> second) {
            return Stream.concat(first.stream(), second.stream()).toList();
        }
    }

    /**
     * {@code E} is an expression, {@code T} a test and {@code S} a string. {@code A} and {@code B} are new variables,
     * which {@code EA} and {@code EAB} see. {@code ER} may raise, and {@code EK} may escape to {@code K}.
     */
    private static final List<String> SHAPES = List.of(
            "(+ E E)",
            "(- E E E)",
            "(modulo (* E E) 1009)",
            "(if T E E)",
            "(begin (show E) E)",
            "(let ((A E) (B E)) EAB)",
            "(let* ((A E) (B EA)) EAB)",
            "(let ((A E)) (define B EA) (set! A EAB) EAB)",
            "(let loop ((i 0) (A E)) (if (= i 2) EA (loop (+ i 1) EA)))",
            "(let loop ((i 2)) (if (= i 0) E (+ E (loop (- i 1)))))",
            "(apply + (cons E (let loop ((i 0)) (if (= i 2) (list E E E E) (loop (+ i 1))))))",
            "(do ((i 0 (+ i 1)) (A E EA)) ((= i 2) EA) (show EA))",
            "(do ((A 0 (+ A 1)) (made '() (cons (lambda () (set! A (+ A 1)) A) made))) ((> A 1) (apply + (map (lambda (f) (f) (f)) made))))",
            "(cond (T E) ((and T E) => (lambda (A) EA)) (else E))",
            "(case (modulo E 4) ((0 2) E) ((1) => (lambda (A) EA)) (else E))",
            "(or (and T E) E)",
            "(let ((A E)) (when T (set! A EA)) (unless T (show A)) A)",
            "(let-values (((A B) (values E E)) (all (values E E))) (apply + EAB all))",
            "(let*-values (((A . more) (values E E)) ((B) (apply values more))) EAB)",
            "(call-with-values (lambda () (if T (values E E) (values E 0))) (lambda (A B) EAB))",
            "(let () (define-values (A B) (floor/ E 7)) EAB)",
            "(letrec ((ping (lambda (n) (if (= n 0) E (pong (- n 1))))) (pong (lambda (n) (if (= n 0) E (ping (- n 1)))))) (ping (modulo E 5)))",
            "(guard (A ((and (number? A) (even? A)) EA) ((number? A) (show A) E)) ER)",
            "(guard (A ((number? A) EA)) (guard (other ((symbol? other) 0)) ER))",
            "(guard (e ((error-object? e) (apply + (string-length (error-object-message e)) (error-object-irritants e)))) (if T (error S E E) E))",
            "(with-exception-handler (lambda (c) (if (pair? c) (+ (car c) 1) (raise c))) (lambda () (+ E (raise-continuable (list 1)))))",
            "(dynamic-wind (lambda () (show 'in)) (lambda () E) (lambda () (show 'out)))",
            "(call/cc (lambda (K) EK))",
            "(let ((again #f) (turns 0)) (let ((A (+ E (call/cc (lambda (k) (set! again k) 0))))) (set! turns (+ turns 1)) (if (< turns 3) (again A) EA)))",
            // Guile 3.0.8 would leave and re-enter a dynamic-wind around this, unless the jump has one of its own.
            "(let ((again #f) (turns 0)) (dynamic-wind (lambda () (show 'back)) (lambda () (call/cc (lambda (k) (set! again k)))) (lambda () (show 'away))) (set! turns (+ turns 1)) (if (< turns 2) (dynamic-wind list (lambda () (again #f)) list) E))",
            "(parameterize ((setting E)) (+ (setting) E))",
            "(let ((p (make-point E E))) (set-point-y! p E) (if (point? p) (- (point-x p) (point-y p)) 0))",
            "(let ((A E) (B E)) (swap! A B) (- A EAB))",
            "(let ((temporary E) (value E)) (swap! temporary value) (either #f (- value temporary)))",
            "(let ((A E)) (let-syntax ((plus (syntax-rules () ((_ x ...) (+ A x ...))))) (let ((A E)) (plus A EA))))",
            "(sums (E E) () (E))",
            "(let ((p (delay (begin (show 'forced) (setting))))) (+ (force p) E (force p)))",
            "((case-lambda ((A) EA) ((A B . more) (apply + EAB more))) E E E)",
            "(let ((v (vector E E))) (vector-set! v 0 E) (show `(1 ,@(vector->list v) #(,(vector-ref v 0)) . end)) (vector-ref v 1))",
            "(let ((sum 0)) (for-each (lambda (A B) (set! sum (+ EAB sum))) (list E E) '(1 2)) sum)",
            "(let ((sum 0)) (string-for-each (lambda (c) (set! sum (+ E sum (char->integer c)))) (string-copy S 0 2)) sum)",
            "(let ((s S)) (show s) (char->integer (string-ref s (modulo E (string-length s)))))",
            "(+ (count! E) (peek) (apply scale (list E)))",
            "(counting E)");

    private static final List<String> TESTS = List.of(
            "(< E E)",
            "(even? E)",
            "(not T)",
            "(and T T)",
            "(or T T)",
            "(string<? S S)",
            "(equal? (let loop ((i 0)) (if (= i 2) (list E 2 3 4) (loop (+ i 1)))) '(1 2 3 4))",
            "(do ((i 0 (+ i 1))) ((= i 1) T))");

    private static final List<String> STRINGS = List.of(
            "(string-append S S)",
            "(string-append \"n\" (number->string E))",
            "(substring S 0 2)",
            "(list->string (reverse (string->list S)))",
            "(string-upcase S)",
            "(let ((s (string-copy S))) (string-set! s 1 #\\λ) s)",
            "(let ((port (open-output-string))) (write-string S port) (write E port) (get-output-string port))");

    private static final String OPENING = """
            (define-library (counter NAME)
              (export count! peek triple counting)
              (import (scheme base))
              (begin
                (define total 0)
                (define (count! n) (set! total (modulo (+ total n) 1000)) total)
                (define (peek) total)
                (define (triple n) (* 3 n))
                (define-syntax counting (syntax-rules () ((_ e) (triple (count! e)))))))
            (import (scheme base) (scheme char) (scheme write) (scheme lazy) (scheme case-lambda)
                    (rename (counter NAME) (triple scale)))
            (define (show x) (write x) (write-char #\\space))
            (define (triple n) 'shadowed)
            (define setting (make-parameter 1 (lambda (n) (+ n 1))))
            (define-record-type point (make-point x y) point? (x point-x) (y point-y set-point-y!))
            (define-syntax swap! (syntax-rules () ((_ a b) (let ((temporary a)) (set! a b) (set! b temporary)))))
            (define-syntax either (syntax-rules () ((_ a b) (let ((value a)) (if value value b)))))
            (define-syntax sums (syntax-rules () ((_ (x ...) ...) (- 0 (+ x ...) ...))))
            """;

    private static final Pattern HOLE = Pattern.compile("\\b[ETSABK]+R?\\b");

    private final Random random;
    private int nameCount;

    private RandomProgram(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static String of(long seed) {
        return OPENING.replace("NAME", "n" + seed) + new RandomProgram(seed).topLevel();
    }

    private String topLevel() {
        StringBuilder source = new StringBuilder();
        Names names = new Names(List.of(), List.of(), List.of(), false);
        for (int form = 0; form < 2; form++) {
            String variable = newName("g");
            source.append("(define %s %s)\n".formatted(variable, integer(names, 2)));
            names = names.with(List.of(variable));
            Callee callee = newCallee();
            source.append("(define %s %s)\n".formatted(callee.name(), lambda(callee, names, 2)));
            names = names.with(callee);
            source.append("(show %s)\n".formatted(integer(names, 3 + form)));
        }
        return source + "(newline)\n";
    }

    private String integer(Names names, int depth) {
        if (depth <= 0 || random.nextInt(8) == 0) {
            return names.variables().isEmpty() || random.nextInt(3) == 0
                    ? "" + (random.nextInt(40) - 9)
                    : oneOf(names.variables());
        }
        int kind = random.nextInt(20);
        if (kind == 0 && !names.variables().isEmpty()) {
            return "(begin (set! %s %s) %s)"
                    .formatted(oneOf(names.variables()), integer(names, depth - 1), integer(names, depth - 1));
        }
        if (kind <= 2 && !names.callees().isEmpty()) {
            return call(oneOf(names.callees()), names, depth - 1);
        }
        if (kind == 3) {
            Callee callee = newCallee();
            return "(let ((%s %s)) %s)"
                    .formatted(
                            callee.name(),
                            lambda(callee, names, depth - 1),
                            call(callee, names.with(callee), depth - 1));
        }
        if (kind <= 7 && !names.escapes().isEmpty()) {
            return fill("(if T (" + oneOf(names.escapes()) + " E) E)", names, depth - 1);
        }
        return fill(kind >= 16 && names.raises() ? "(if T (raise E) E)" : oneOf(SHAPES), names, depth - 1);
    }

    private String fill(String shape, Names names, int depth) {
        // Few names, so that they shadow each other.
        String first = "a" + random.nextInt(3);
        String second = "b" + random.nextInt(3);
        String continuation = newName("k");
        return HOLE.matcher(shape)
                .replaceAll(hole -> Matcher.quoteReplacement(
                        switch (hole.group()) {
                            case "A" -> first;
                            case "B" -> second;
                            case "K" -> continuation;
                            case "E" ->
                                integer(shape.contains("(define") ? without(names, first, second) : names, depth);
                            case "EA" ->
                                integer(
                                        without(names, shape.contains("(define") ? second : first)
                                                .with(List.of(first)),
                                        depth);
                            case "EAB" -> integer(names.with(List.of(first, second)), depth);
                            case "ER" -> integer(names.guarded(), depth);
                            case "EK" -> integer(names.escaping(continuation), depth);
                            case "T" -> fill(depth <= 0 ? "(odd? E)" : oneOf(TESTS), names, depth - 1);
                            case "S" ->
                                depth <= 0
                                        ? oneOf(List.of("\"ab\"", "\"Zoé\"", "\"a😀λ\""))
                                        : fill(oneOf(STRINGS), names, depth - 1);
                            default -> throw new AssertionError(hole.group());
                        }));
    }

    /** An inner definition hides an outer variable before it has a value itself. */
    private static Names without(Names names, String... hidden) {
        List<String> variables = new ArrayList<>(names.variables());
        variables.removeAll(List.of(hidden));
        return new Names(variables, names.callees(), names.escapes(), names.raises());
    }

    private Callee newCallee() {
        return new Callee(newName("f"), random.nextInt(MOST_ARGUMENTS + 1), random.nextInt(4) == 0);
    }

    private String lambda(Callee callee, Names names, int depth) {
        List<String> parameters =
                Stream.generate(() -> newName("p")).limit(callee.arity()).toList();
        String body = integer(names.with(parameters), depth);
        String required = String.join(" ", parameters);
        if (!callee.hasRest()) {
            return "(lambda (%s) %s)".formatted(required, body);
        }
        return "(lambda %s (apply + %s rest))"
                .formatted(parameters.isEmpty() ? "rest" : "(" + required + " . rest)", body);
    }

    private String call(Callee callee, Names names, int depth) {
        int count = callee.arity() + (callee.hasRest() ? random.nextInt(3) : 0);
        String arguments = Stream.generate(() -> " " + integer(names, random.nextInt(Math.max(1, depth + 1))))
                .limit(count)
                .collect(Collectors.joining());
        return (random.nextInt(5) == 0 ? "(apply %s (list%s))" : "(%s%s)").formatted(callee.name(), arguments);
    }

    private String newName(String prefix) {
        return prefix + nameCount++;
    }

    private <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
