; The Scheme end of the bridge; the class Wire describes what crosses it. It reads requests from standard input until
; that ends, and writes one line for each. This file keeps to ASCII, and to R5RS with guard and string ports.

; An R7RS program has these only if it imports them. Naming them here makes their lack stop the start, at this stage.
(define tck-needed (list read write))

; Schemes name the rest differently. This gives the value of the first thunk that raises nothing.
(define (tck-first thunk . others)
  (if (null? others) (thunk) (guard (condition (#t (apply tck-first others))) (thunk))))

(define tck-flush (tck-first (lambda () flush-output-port) (lambda () flush-output) (lambda () force-output)))

; The hooks, which a config may replace. They keep the string procedures that they find, which a library may rebind.

(define tck-eval
  (tck-first (lambda () (interaction-environment) (lambda (expression) (eval expression (interaction-environment))))
             (lambda () (lambda (expression) (eval expression)))))

(define tck-literal
  (let ((plain-list->string list->string))
    (lambda (code-points) (plain-list->string (map integer->char code-points)))))

(define tck-code-points
  (let ((plain-string->list string->list))
    (lambda (text) (map char->integer (plain-string->list text)))))

(define (tck-describe condition port)
  (tck-first (lambda ()
               (let ((irritants (error-object-irritants condition)))
                 (display (error-object-message condition) port)
                 (for-each (lambda (irritant) (display " " port) (write irritant port)) irritants)))
             (lambda () (display (exn-message condition) port))
             (lambda () (display-condition condition port))
             (lambda () (display (condition-message condition) port))
             (lambda () (write condition port))))

(define tck-serve
  (let ((plain-string? string?) (symbol-name symbol->string) (port-contents get-output-string)
        (letters-of string->list)
        (print (tck-first (lambda () write-simple) (lambda () display)))
        (bytes? (tck-first (lambda () bytevector?) (lambda () (lambda (datum) #f)))))
    (lambda (evaluator evaluate literal code-points describe text-code-points)
      (define run (evaluator evaluate))

      (define (repeated times items all)
        (if (= times 0) all (repeated (- times 1) items (append items all))))

      (define (decode datum)
        (cond ((pair? datum) (map decode datum))
              ((vector? datum)
               (let ((items (cdr (vector->list datum))))
                 (case (vector-ref datum 0)
                   ((s) (literal items))
                   ((r) (literal (repeated (car items) (cdr items) '())))
                   ((p) (literal (map (lambda (letter) (vector-ref datum (- (char->integer letter) 95)))
                                      (letters-of (car items)))))
                   ((c) (integer->char (car items)))
                   ((v) (list->vector (map decode items)))
                   (else (let ((bytes (make-bytevector (length items) 0)))
                           (do ((k 0 (+ k 1)) (items items (cdr items))) ((null? items) bytes)
                             (bytevector-u8-set! bytes k (car items))))))))
              (else datum)))

      (define (printed show datum)
        (let ((port (open-output-string)))
          (show datum port)
          (code-points (port-contents port))))

      ; An answer is gathered in nested lists before any of it is written, since reading a result can fail too.
      (define (counted tag items) (list tag (length items) items))

      ; Long strings mostly repeat themselves, and some Schemes print slowly. Wire explains the negative numbers.
      (define (folded tag all)
        (let ((size (length all)))
          (define (scan ahead behind same words)
            (cond ((null? ahead) (reverse (if (= same 0) words (cons same words))))
                  ((eqv? (car ahead) (car behind)) (scan (cdr ahead) (cdr behind) (- same 1) words))
                  (else (scan (cdr ahead) (cdr behind) 0 (cons (car ahead) (if (= same 0) words (cons same words)))))))
          (list tag size (if (< size 200)
                             all
                             (do ((k 0 (+ k 1)) (ahead all (cdr ahead)) (words '() (cons (car ahead) words)))
                                 ((= k 84) (scan ahead all 0 words)))))))

      (define (sequence tag items)
        (if (do ((rest items (cdr rest))) ((not (and (pair? rest) (char? (car rest)))) (and (pair? items) (null? rest))))
            (list 'x (folded tag (map char->integer items)))
            (counted tag (map encode items))))

      (define (encode datum)
        (cond ((char? datum) (list 'c (char->integer datum)))
              ((boolean? datum) (if datum 't 'f))
              ((and (number? datum) (exact? datum) (integer? datum)) (list 'n datum))
              ((plain-string? datum) (folded 's (code-points datum)))
              ((text-code-points datum) => (lambda (all) (folded 's all)))
              ((symbol? datum) (counted 'y (code-points (symbol-name datum))))
              ((list? datum) (sequence 'l datum))
              ((bytes? datum)
               (do ((k (bytevector-length datum) (- k 1)) (all '() (cons (bytevector-u8-ref datum (- k 1)) all)))
                   ((= k 0) (folded 'b all))))
              ((vector? datum) (sequence 'v (vector->list datum)))
              ((eof-object? datum) 'e)
              (else (counted 'o (printed write datum)))))

      (define (description condition)
        (tck-first (lambda () (printed describe condition)) (lambda () (printed write condition)) (lambda () '(63))))

      ; A slot holds a list of calls, each a procedure and its arguments, and the place where the last batch stopped.
      (define slots (make-vector 8 '()))

      (define (repeat slot count)
        (do ((count count (- count 1))
             (calls (cdr slot) (if (null? (cdr calls)) (car slot) (cdr calls))))
            ((= count 0) (cons (car slot) calls))
          (apply (caar calls) (cdar calls))))

      (define (obey verb operands)
        (case verb
          ((value) (run (decode (car operands))))
          ((hold) (let ((calls (run (decode (cadr operands)))))
                    (vector-set! slots (car operands) (cons calls calls))
                    #t))
          (else (vector-set! slots (car operands) (repeat (vector-ref slots (car operands)) (cadr operands)))
                #t)))

      ; A result that cannot be read is still a result, and must not pass for an error that a rule demands.
      (define (answer request)
        (guard (condition (#t (list 'raised (counted 's (description condition)))))
          (call-with-values (lambda () (obey (car request) (cdr request)))
            (lambda results
              (list 'value
                    (guard (condition
                            (#t (counted 'o (append (code-points "an unreadable result: ") (description condition)))))
                      (encode (if (= (length results) 1) (car results) (cons 'values results)))))))))

      (let ((in (current-input-port)) (out (current-output-port)))
        ; An answer has to be one line, and Kawa breaks a long list over several unless it goes to a string port.
        (define (say words)
          (newline out)
          (let ((line (open-output-string)))
            (print words line)
            (display (port-contents line) out))
          (newline out)
          (tck-flush out))
        (say 'tck-passed-hooks)
        (do ((request (read in) (read in))) ((eof-object? request))
          (say (list 'answer (car request) (answer (cdr request)))))))))
