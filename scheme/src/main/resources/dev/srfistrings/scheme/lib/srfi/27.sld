;; A source's state is a counter, of which each value is mixed into 32 bits. Every source starts at 0.
(define-library (srfi 27)
  (export random-integer random-real default-random-source make-random-source random-source?
          random-source-state-ref random-source-state-set! random-source-randomize!
          random-source-pseudo-randomize! random-source-make-integers random-source-make-reals)
  (begin
    (define-record-type random-source (source state) random-source?
      (state random-source-state-ref random-source-state-set!))

    (define span (expt 2 32))

    (define (make-random-source) (source 0))

    (define (next-bits! source)
      (random-source-state-set! source (+ (random-source-state-ref source) 1))
      (%random-bits (random-source-state-ref source)))

    (define (random-source-pseudo-randomize! source i j)
      (let ((high (%random-bits (+ (* i span) j))))
        (random-source-state-set! source (+ (* high span) (%random-bits (+ (* j span) i 1))))))

    (define (random-source-randomize! source)
      (random-source-pseudo-randomize! source (exact (floor (current-second))) (current-jiffy)))

    ;; With 32 bits to spare, the remainder's bias cannot be seen.
    (define (random-source-make-integers source)
      (lambda (limit)
        (unless (and (exact-integer? limit) (positive? limit))
          (error "random-integer: the limit must be a positive exact integer, but is" limit))
        (do ((value (next-bits! source) (+ (* value span) (next-bits! source))) (range 1 (* range span)))
            ((>= range limit) (modulo value limit)))))

    (define (random-source-make-reals source . unit)
      (let ((integer (random-source-make-integers source))
            (steps (if (and (pair? unit) (exact? (car unit))) (ceiling (/ (car unit))) (expt 2. 53))))
        (lambda () (/ (+ 1 (integer (- (exact steps) 1))) steps))))

    (define default-random-source (make-random-source))
    (define random-integer (random-source-make-integers default-random-source))
    (define random-real (random-source-make-reals default-random-source))))
