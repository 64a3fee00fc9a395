;; The simple runner prints each failure and a summary, and writes no log file.
(define-library (srfi 64)
  (export test-begin test-end test-group test-group-with-cleanup test-assert test-eq test-eqv test-equal
          test-approximate test-error test-read-eval-string test-apply test-with-runner test-skip test-expect-fail
          test-match-name test-match-nth test-match-any test-match-all test-runner? test-runner-current
          test-runner-get test-runner-simple test-runner-null test-runner-create test-runner-factory test-runner-reset
          test-runner-test-name test-runner-group-path test-runner-group-stack test-runner-aux-value
          test-runner-aux-value! test-result-kind test-passed? test-result-ref test-result-set! test-result-remove
          test-result-clear test-result-alist test-log-to-file test-runner-pass-count test-runner-fail-count
          test-runner-xpass-count test-runner-xfail-count test-runner-skip-count test-runner-on-test-begin
          test-runner-on-test-begin! test-on-test-begin-simple test-runner-on-test-end test-runner-on-test-end!
          test-on-test-end-simple test-runner-on-group-begin test-runner-on-group-begin! test-on-group-begin-simple
          test-runner-on-group-end test-runner-on-group-end! test-on-group-end-simple test-runner-on-final
          test-runner-on-final! test-on-final-simple test-runner-on-bad-count test-runner-on-bad-count!
          test-on-bad-count-simple test-runner-on-bad-end-name test-runner-on-bad-end-name!
          test-on-bad-end-name-simple)
  (begin
    (define-record-type test-runner (blank-runner) test-runner?
      (counts counts counts!)
      (groups groups groups!)
      (skips skips skips!)
      (expected-failures expected-failures expected-failures!)
      (selection selection selection!)
      (result test-result-alist result!)
      (aux test-runner-aux-value test-runner-aux-value!)
      (on-test-begin test-runner-on-test-begin test-runner-on-test-begin!)
      (on-test-end test-runner-on-test-end test-runner-on-test-end!)
      (on-group-begin test-runner-on-group-begin test-runner-on-group-begin!)
      (on-group-end test-runner-on-group-end test-runner-on-group-end!)
      (on-final test-runner-on-final test-runner-on-final!)
      (on-bad-count test-runner-on-bad-count test-runner-on-bad-count!)
      (on-bad-end-name test-runner-on-bad-end-name test-runner-on-bad-end-name!))

    ;; An open group. It counts its own tests and groups, and keeps the lists to go back to at its end.
    (define-record-type group (make-group name expected-count count skips expected-failures) group?
      (name group-name)
      (expected-count group-expected-count)
      (count group-count group-count!)
      (skips group-skips)
      (expected-failures group-expected-failures))

    (define test-log-to-file #f)

    ;;; Runners

    (define (test-runner-reset runner)
      (counts! runner (map (lambda (kind) (cons kind 0)) '(pass xfail xpass fail skip)))
      (for-each (lambda (clear!) (clear! runner '())) (list groups! skips! expected-failures! selection! result!)))

    (define (make-runner . callbacks)
      (let ((runner (blank-runner)))
        (test-runner-reset runner)
        (for-each (lambda (install! callback) (install! runner callback))
                  (list test-runner-on-test-begin! test-runner-on-test-end! test-runner-on-group-begin!
                        test-runner-on-group-end! test-runner-on-final! test-runner-on-bad-count!
                        test-runner-on-bad-end-name!)
                  callbacks)
        runner))

    (define (ignore . any) #f)

    (define (test-runner-null) (apply make-runner (make-list 7 ignore)))

    (define (test-runner-simple)
      (make-runner test-on-test-begin-simple test-on-test-end-simple test-on-group-begin-simple
                   test-on-group-end-simple test-on-final-simple test-on-bad-count-simple
                   test-on-bad-end-name-simple))

    (define test-runner-current (make-parameter #f))
    (define test-runner-factory (make-parameter test-runner-simple))
    (define (test-runner-create) ((test-runner-factory)))
    (define (test-runner-get) (or (test-runner-current) (error "there is no test runner; call test-begin first")))

    (define (counter kind) (lambda (runner) (cdr (assq kind (counts runner)))))
    (define test-runner-pass-count (counter 'pass))
    (define test-runner-fail-count (counter 'fail))
    (define test-runner-xpass-count (counter 'xpass))
    (define test-runner-xfail-count (counter 'xfail))
    (define test-runner-skip-count (counter 'skip))

    (define (test-runner-group-stack runner) (map group-name (groups runner)))
    (define (test-runner-group-path runner) (reverse (test-runner-group-stack runner)))
    (define (test-runner-test-name runner) (test-result-ref runner 'test-name ""))

    ;;; Results

    (define (test-result-ref runner key . default)
      (cond ((assq key (test-result-alist runner)) => cdr) (else (and (pair? default) (car default)))))

    (define (test-result-remove runner key)
      (result! runner (apply append (map (lambda (entry) (if (eq? (car entry) key) '() (list entry)))
                                         (test-result-alist runner)))))

    (define (test-result-set! runner key value)
      (test-result-remove runner key)
      (result! runner (cons (cons key value) (test-result-alist runner))))

    (define (test-result-clear runner) (result! runner '()))

    (define (test-result-kind . runner)
      (test-result-ref (if (null? runner) (test-runner-get) (car runner)) 'result-kind))

    (define (test-passed? . runner) (and (memq (apply test-result-kind runner) '(pass xpass)) #t))

    ;;; The simple runner

    (define (say . parts) (for-each display parts))

    (define test-on-test-begin-simple ignore)
    (define test-on-group-end-simple ignore)

    (define (test-on-group-begin-simple runner name count)
      (when (null? (groups runner)) (say "%%%% Starting test " name "\n")))

    (define (test-on-test-end-simple runner)
      (when (memq (test-result-kind runner) '(fail xpass))
        (%note-failed-test!)
        (say (test-result-ref runner 'source-place) (if (test-passed? runner) ": XPASS " ": FAIL "))
        (if (equal? (test-runner-test-name runner) "")
            (write (test-result-ref runner 'source-form))
            (display (test-runner-test-name runner)))
        (for-each (lambda (key)
                    (cond ((assq key (test-result-alist runner))
                           => (lambda (entry) (say "\n  " key ": ") (write (cdr entry))))))
                  '(expected-value actual-value actual-error))
        (newline)))

    (define (test-on-final-simple runner)
      (for-each (lambda (entry label) (when (positive? (cdr entry)) (say "# of " label (cdr entry) "\n")))
                (counts runner)
                '("expected passes      " "expected failures    " "unexpected successes " "unexpected failures  "
                  "skipped tests        ")))

    (define (test-on-bad-count-simple runner count expected-count)
      (%note-failed-test!)
      (say "*** The group has " count " tests, but should have " expected-count ".\n"))

    (define (test-on-bad-end-name-simple runner begin-name end-name)
      (error "test-end: the open group has another name:" begin-name end-name))

    ;;; Specifiers

    (define (test-match-name name) (lambda (runner) (equal? name (test-runner-test-name runner))))

    (define (test-match-nth first . count)
      (let ((seen 0))
        (lambda (runner)
          (set! seen (+ seen 1))
          (<= first seen (+ first (if (null? count) 0 (- (car count) 1)))))))

    (define (specifier value)
      (cond ((procedure? value) value) ((integer? value) (test-match-nth 1 value)) (else (test-match-name value))))

    ;; Each one is asked, since some of them count.
    (define (answers specifiers runner) (map (lambda (matches?) (and (matches? runner) #t)) specifiers))
    (define (any-match? specifiers runner) (and (memq #t (answers specifiers runner)) #t))

    (define (test-match-any . given)
      (let ((specifiers (map specifier given))) (lambda (runner) (any-match? specifiers runner))))

    (define (test-match-all . given)
      (let ((specifiers (map specifier given))) (lambda (runner) (not (memq #f (answers specifiers runner))))))

    (define (test-skip . given)
      (let ((runner (test-runner-get))) (skips! runner (cons (apply test-match-all given) (skips runner)))))

    (define (test-expect-fail . given)
      (let ((runner (test-runner-get)))
        (expected-failures! runner (cons (apply test-match-all given) (expected-failures runner)))))

    ;;; Groups

    (define (count-in-group! runner)
      (when (pair? (groups runner))
        (group-count! (car (groups runner)) (+ (group-count (car (groups runner))) 1))))

    (define (open-group name . count)
      (unless (test-runner-current) (test-runner-current (test-runner-create)))
      (let ((runner (test-runner-current)) (count (and (pair? count) (car count))))
        ((test-runner-on-group-begin runner) runner name count)
        (count-in-group! runner)
        (groups! runner (cons (make-group name count 0 (skips runner) (expected-failures runner)) (groups runner)))))

    ;; It is syntax so that a program that has not imported this library can start with it.
    (define-syntax test-begin (syntax-rules () ((_ name count ...) (open-group name count ...))))

    (define (test-end . name)
      (let ((runner (test-runner-get)))
        (when (null? (groups runner)) (error "test-end: no group is open"))
        (let* ((group (car (groups runner))) (expected-count (group-expected-count group)))
          (when (and (pair? name) (not (equal? (car name) (group-name group))))
            ((test-runner-on-bad-end-name runner) runner (group-name group) (car name)))
          (when (and expected-count (not (= expected-count (group-count group))))
            ((test-runner-on-bad-count runner) runner (group-count group) expected-count))
          ((test-runner-on-group-end runner) runner)
          (skips! runner (group-skips group))
          (expected-failures! runner (group-expected-failures group))
          (groups! runner (cdr (groups runner)))
          (when (null? (groups runner)) ((test-runner-on-final runner) runner)))))

    (define (count! runner kind)
      (let ((entry (assq kind (counts runner))))
        (set-cdr! entry (+ (cdr entry) 1))
        (count-in-group! runner)))

    (define (run-group name body)
      (let ((runner (test-runner-current)))
        (when runner (result! runner (list (cons 'test-name name))))
        (if (and runner (any-match? (skips runner) runner))
            (count! runner 'skip)
            (dynamic-wind (lambda () (open-group name)) body (lambda () (test-end name))))))

    (define-syntax test-group (syntax-rules () ((_ name body ...) (run-group name (lambda () #f body ...)))))

    (define-syntax test-group-with-cleanup
      (syntax-rules ()
        ((_ name body ... cleanup)
         ;; The clean-up sees the body's definitions, if the body gets to its end.
         (test-group name
           (let ((clean-up (lambda () cleanup)))
             (dynamic-wind ignore
                           (lambda () body ... (set! clean-up (lambda () cleanup)))
                           (lambda () (clean-up))))))))

    (define-syntax test-with-runner
      (syntax-rules () ((_ runner body ...) (parameterize ((test-runner-current runner)) body ...))))

    (define (test-apply first . rest)
      (cond ((test-runner? first) (test-with-runner first (apply test-apply rest)))
            ((test-runner-current)
             => (lambda (runner)
                  (let ((given (reverse (cons first rest))) (outer (selection runner)))
                    (dynamic-wind (lambda () (selection! runner (append (map specifier (cdr given)) outer)))
                                  (car given)
                                  (lambda () (selection! runner outer))))))
            (else (let ((runner (test-runner-create)))
                    (apply test-apply runner first rest)
                    ((test-runner-on-final runner) runner)))))

    ;;; Tests

    ;; passes? is given a procedure that notes a property of the result, and returns its value.
    (define (run name form passes?)
      (let ((place (%place)) (runner (test-runner-get)))
        (define (note key value) (test-result-set! runner key value) value)
        (result! runner `((source-form . ,form) (source-place . ,place) ,@(if name `((test-name . ,name)) '())))
        (let* ((skip? (or (any-match? (skips runner) runner)
                          (and (pair? (selection runner)) (not (any-match? (selection runner) runner)))))
               (should-fail? (and (not skip?) (any-match? (expected-failures runner) runner))))
          (note 'result-kind (cond (skip? 'skip) (should-fail? 'xfail) (else #f)))
          ((test-runner-on-test-begin runner) runner)
          (unless skip?
            (note 'result-kind
                  (if (guard (condition (#t (note 'actual-error condition) #f)) (passes? note))
                      (if should-fail? 'xpass 'pass)
                      (if should-fail? 'xfail 'fail))))
          (count! runner (test-result-kind runner))
          ((test-runner-on-test-end runner) runner))))

    (define-syntax test-assert
      (syntax-rules ()
        ((_ form) (test-assert #f form))
        ((_ name form) (run name 'form (lambda (note) (note 'actual-value form))))))

    (define-syntax compare
      (syntax-rules ()
        ((_ same? expected form) (compare same? #f expected form))
        ((_ same? name expected form)
         (run name 'form (lambda (note) (same? (note 'expected-value expected) (note 'actual-value form)))))))

    (define-syntax test-eq (syntax-rules () ((_ operand ...) (compare eq? operand ...))))
    (define-syntax test-eqv (syntax-rules () ((_ operand ...) (compare eqv? operand ...))))
    (define-syntax test-equal (syntax-rules () ((_ operand ...) (compare equal? operand ...))))

    (define-syntax test-approximate
      (syntax-rules ()
        ((_ operand ... margin)
         (compare (lambda (expected actual) (<= (magnitude (- expected actual)) margin)) operand ...))))

    ;; R7RS has no types of error, so any error will do.
    (define-syntax test-error
      (syntax-rules ()
        ((_ form) (test-error #f #t form))
        ((_ type form) (test-error (and (string? 'type) 'type) #t form))
        ((_ name type form)
         (run name 'form
              (lambda (note) (guard (condition (#t (note 'actual-error condition) #t)) (note 'actual-value form) #f))))))

    (define (test-read-eval-string source)
      (let* ((port (open-input-string source)) (form (read port)))
        (unless (eof-object? (read-char port)) (error "test-read-eval-string: more follows the form in" source))
        (eval form (interaction-environment))))))
