;; The macros that are not Kawa's. Macros.java puts a procedure in place of each name that begins with %,
;; so they work whatever a program imports or redefines.

(define-syntax guard
  (syntax-rules (else)
    ((_ (condition clause ... (else result ...)) first rest ...)
     (%guard (lambda () first rest ...)
             (lambda (condition raise-again) (cond clause ... (else result ...)))))
    ((_ (condition clause ...) first rest ...)
     (%guard (lambda () first rest ...)
             (lambda (condition raise-again) (cond clause ... (else (raise-again))))))))

(define-syntax let-string-start+end
  (syntax-rules ()
    ((_ (start end) caller string arguments body ...)
     (call-with-values (lambda () (%string-parse-final-start+end caller string arguments))
       (lambda (start end) body ...)))
    ((_ (start end rest) caller string arguments body ...)
     (call-with-values (lambda () (%string-parse-start+end caller string arguments))
       (lambda (rest start end) body ...)))))

(define-syntax define-record-type
  (syntax-rules ()
    ((_ type (constructor argument ...) predicate (field accessor modifier ...) ...)
     (begin
       (define type (%record-type 'type '(field ...)))
       (define constructor (%record-constructor type 'constructor '(argument ...)))
       (define predicate (%record-predicate type 'predicate))
       (begin (define accessor (%record-accessor type 'accessor 'field))
              (define modifier (%record-modifier type 'modifier 'field)) ...)
       ...))))
