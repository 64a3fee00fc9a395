; The Scheme end of the bridge; the class Wire describes what crosses it. It reads (TICKET EXPRESSION) from standard
; input until that ends, and writes one line for each. This file keeps to ASCII, and to what R6RS and R7RS share.

; The hooks, which a config may replace. They keep the string procedures that they find, which a library may rebind.

(define (tck-eval expression) (eval expression (interaction-environment)))

(define tck-literal
  (let ((plain-list->string list->string))
    (lambda (code-points) (plain-list->string (map integer->char code-points)))))

(define tck-code-points
  (let ((plain-length string-length) (plain-ref string-ref))
    (lambda (text)
      (let loop ((k (plain-length text)) (all '()))
        (if (= k 0) all (loop (- k 1) (cons (char->integer (plain-ref text (- k 1))) all)))))))

(define (tck-describe condition port)
  (if (error-object? condition)
      (begin
        (display (error-object-message condition) port)
        (for-each (lambda (irritant) (display " " port) (write irritant port)) (error-object-irritants condition)))
      (write condition port)))

(define tck-serve
  (let ((plain-string? string?) (symbol-name symbol->string) (port-contents get-output-string))
    (lambda (evaluator evaluate literal code-points describe text-code-points)
      (define run (evaluator evaluate))

      (define (decode datum)
        (cond ((pair? datum) (map decode datum))
              ((vector? datum)
               (let ((items (cdr (vector->list datum))))
                 (case (vector-ref datum 0)
                   ((s) (literal items))
                   ((c) (integer->char (car items)))
                   ((v) (list->vector (map decode items)))
                   (else (let ((bytes (make-bytevector (length items) 0)))
                           (do ((k 0 (+ k 1)) (items items (cdr items))) ((null? items) bytes)
                             (bytevector-u8-set! bytes k (car items))))))))
              (else datum)))

      (define (printed print datum)
        (let ((port (open-output-string)))
          (print datum port)
          (code-points (port-contents port))))

      ; The words of an answer are gathered, last first, before any is written, since reading a result can fail too.
      (define (counted tag items add words)
        (let loop ((items items) (words (cons (length items) (cons tag words))))
          (if (null? items) words (loop (cdr items) (add (car items) words)))))

      (define (encode datum words)
        (cond ((char? datum) (cons (char->integer datum) (cons 'c words)))
              ((boolean? datum) (cons (if datum 't 'f) words))
              ((and (number? datum) (exact? datum) (integer? datum)) (cons datum (cons 'n words)))
              ((plain-string? datum) (counted 's (code-points datum) cons words))
              ((text-code-points datum) => (lambda (all) (counted 's all cons words)))
              ((symbol? datum) (counted 'y (code-points (symbol-name datum)) cons words))
              ((list? datum) (counted 'l datum encode words))
              ((bytevector? datum)
               (do ((k (bytevector-length datum) (- k 1)) (all '() (cons (bytevector-u8-ref datum (- k 1)) all)))
                   ((= k 0) (counted 'b all cons words))))
              ((vector? datum) (counted 'v (vector->list datum) encode words))
              ((eof-object? datum) (cons 'e words))
              (else (counted 'o (printed write datum) cons words))))

      (define (description condition)
        (guard (worse (#t '(63)))
          (printed describe condition)))

      ; A result that cannot be read is still a result, and must not pass for an error that a rule demands.
      (define (answer expression)
        (guard (condition (#t (counted 's (description condition) cons '(raised))))
          (call-with-values (lambda () (run (decode expression)))
            (lambda results
              (guard (condition (#t (counted 'o (append (code-points "an unreadable result: ") (description condition))
                                             cons '(value))))
                (encode (if (= (length results) 1) (car results) (cons 'values results)) '(value)))))))

      (let ((in (current-input-port)) (out (current-output-port)))
        (do ((request (read in) (read in))) ((eof-object? request))
          (let ((words (reverse (answer (cadr request)))))
            (newline out)
            (for-each (lambda (word) (display word out) (write-char #\space out))
                      (cons 'answer (cons (car request) words)))
            (newline out)
            (flush-output-port out)))))))
