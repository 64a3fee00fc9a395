;; Prints each failure, and a count at the end of each group.
(define-library (chibi test)
  (export test test-equal test-assert test-not test-error test-values test-begin test-end test-group test-exit
          test-failure-count test-equal? current-test-epsilon current-test-comparator current-test-verbosity)
  (begin
    (define current-test-epsilon (make-parameter 1e-5))
    (define current-test-verbosity (make-parameter #f))
    (define test-failure-count (make-parameter 0))

    (define (close? expected actual)
      (let ((larger (max (abs expected) (abs actual))) (gap (abs (- expected actual))))
        (< (if (or (zero? expected) (zero? actual)) gap (/ gap larger)) (current-test-epsilon))))

    (define (test-equal? expected actual)
      (or (equal? expected actual)
          (and (number? expected) (number? actual) (inexact? expected)
               (if (and (real? expected) (real? actual))
                   (close? expected actual)
                   (and (test-equal? (real-part expected) (real-part actual))
                        (test-equal? (imag-part expected) (imag-part actual)))))))

    (define current-test-comparator (make-parameter test-equal?))

    ;; Each open group is (name tests-before failures-before).
    (define groups '())
    (define test-count 0)

    (define (say . parts) (for-each display parts))

    (define (test-begin . name)
      (set! groups (cons (list (if (null? name) "tests" (car name)) test-count (test-failure-count)) groups)))

    (define (test-end . name)
      (when (pair? groups)
        (let* ((group (car groups))
               (count (- test-count (cadr group)))
               (passes (- count (- (test-failure-count) (caddr group)))))
          (set! groups (cdr groups))
          (say (make-string (* 2 (length groups)) #\space) (car group) ": " passes " out of " count " tests passed\n"))))

    (define (test-exit) (exit (zero? (test-failure-count))))

    ;; judge gives #f, or words and values in turn that say what was wrong.
    (define (run name form judge)
      (let* ((place (%place))
             (complaint (guard (condition (#t (list "raised" condition))) (judge))))
        (set! test-count (+ test-count 1))
        (when complaint
          (%note-failed-test!)
          (test-failure-count (+ (test-failure-count) 1))
          (say place ": FAIL: ")
          (if name (display name) (write form))
          (say ":")
          (do ((rest complaint (cddr rest))) ((null? rest) (newline))
            (say " " (car rest) " ")
            (write (cadr rest))))))

    (define (compare same? expected actual)
      (and (not (same? expected actual)) (list "expected" expected "but got" actual)))

    (define-syntax test-equal
      (syntax-rules ()
        ((_ same? expected form) (test-equal same? #f expected form))
        ((_ same? name expected form) (run name 'form (lambda () (compare same? expected form))))))

    (define-syntax test
      (syntax-rules ()
        ((_ expected form) (test #f expected form))
        ((_ name expected form) (test-equal (current-test-comparator) name expected form))))

    (define-syntax test-assert
      (syntax-rules ()
        ((_ form) (test-assert #f form))
        ((_ name form) (run name 'form (lambda () (and (not form) (list "got" #f)))))))

    (define-syntax test-not
      (syntax-rules ()
        ((_ form) (test-not #f form))
        ((_ name form) (test-assert name (not form)))))

    (define-syntax test-values
      (syntax-rules ()
        ((_ expected form) (test-values #f expected form))
        ((_ name expected form)
         (test name (call-with-values (lambda () expected) list) (call-with-values (lambda () form) list)))))

    (define-syntax test-error
      (syntax-rules ()
        ((_ form) (test-error #f form))
        ((_ name form) (test-error name (lambda (condition) #t) form))
        ((_ name right? form)
         (run name 'form
              (lambda () (guard (condition ((right? condition) #f)) (list "expected an error, but got" form)))))))

    (define-syntax test-group
      (syntax-rules ()
        ((_ name body ...)
         (begin
           (test-begin name)
           (run name 'name (lambda () body ... (set! test-count (- test-count 1)) #f))
           (test-end)))))))
