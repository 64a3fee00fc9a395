;; The part of R7RS that is written in Scheme: the derived syntax, and each procedure that calls another, so that a
;; continuation can come back into it. A name that begins with % is seen only here and in the libraries beside this.

(define-syntax let
  (syntax-rules ()
    ((_ ((name value) ...) first rest ...) ((lambda (name ...) first rest ...) value ...))
    ((_ tag ((name value) ...) first rest ...)
     (((lambda () (define (tag name ...) first rest ...) tag)) value ...))))

(define-syntax let*
  (syntax-rules ()
    ((_ () first rest ...) (let () first rest ...))
    ((_ (binding more ...) first rest ...) (let (binding) (let* (more ...) first rest ...)))))

(define-syntax letrec*
  (syntax-rules ()
    ((_ ((name value) ...) first rest ...) (let () (define name value) ... (let () first rest ...)))))

;; As letrec*, and then each name is given its value again, in case a continuation has come back into a later one.
(define-syntax letrec
  (syntax-rules (lambda)
    ((_ ((name (lambda . parts)) ...) first rest ...) (letrec* ((name (lambda . parts)) ...) first rest ...))
    ((_ (binding ...) first rest ...) (%letrec (binding ...) () first rest ...))))

(define-syntax %letrec
  (syntax-rules ()
    ((_ () ((name held value) ...) body ...)
     (let () (begin (define held value) (define name held)) ... (set! name held) ... (let () body ...)))
    ((_ ((name value) more ...) (done ...) body ...) (%letrec (more ...) (done ... (name held value)) body ...))))

(define-syntax and
  (syntax-rules () ((_) #t) ((_ only) only) ((_ first rest ...) (if first (and rest ...) #f))))

(define-syntax or
  (syntax-rules ()
    ((_) #f)
    ((_ only) only)
    ((_ first rest ...) (let ((value first)) (if value value (or rest ...))))))

(define-syntax when (syntax-rules () ((_ test body ...) (if test (begin body ...)))))
(define-syntax unless (syntax-rules () ((_ test body ...) (if test (begin) (begin body ...)))))

(define-syntax cond
  (syntax-rules (else =>)
    ((_) (begin))
    ((_ (else body ...)) (begin body ...))
    ((_ (test => user) more ...) (let ((value test)) (if value (user value) (cond more ...))))
    ((_ (test) more ...) (or test (cond more ...)))
    ((_ (test body ...) more ...) (if test (begin body ...) (cond more ...)))))

(define-syntax case
  (syntax-rules () ((_ key clause ...) (let ((value key)) (%case value clause ...)))))

(define-syntax %case
  (syntax-rules (else =>)
    ((_ value) (begin))
    ((_ value (else => user)) (user value))
    ((_ value (else body ...)) (begin body ...))
    ((_ value ((datum ...) body ...) more ...)
     (if (or (eqv? value 'datum) ...) (%case value (else body ...)) (%case value more ...)))))

(define-syntax do
  (syntax-rules ()
    ((_ ((name start step ...) ...) (test result ...) body ...)
     (let loop ((name start) ...)
       (if test (begin result ...) (begin (begin body ...) (loop (%step name step ...) ...)))))))

(define-syntax %step (syntax-rules () ((_ name) name) ((_ name step) step)))

(define-syntax quasiquote (syntax-rules () ((_ template) (%quasi template))))

;; Each operand after the first stands for one more quasiquote around the template.
(define-syntax %quasi
  (syntax-rules (quasiquote unquote unquote-splicing)
    ((_ (unquote value)) value)
    ((_ ((unquote-splicing items))) items)
    ((_ ((unquote-splicing items) . rest)) (append items (%quasi rest)))
    ((_ (quasiquote inner) . levels) (cons 'quasiquote (%quasi (inner) level . levels)))
    ((_ (unquote inner) level . levels) (cons 'unquote (%quasi (inner) . levels)))
    ((_ (unquote-splicing inner) level . levels) (cons 'unquote-splicing (%quasi (inner) . levels)))
    ((_ (first . rest) . levels) (cons (%quasi first . levels) (%quasi rest . levels)))
    ((_ #(item ...) . levels) (list->vector (%quasi-items (item ...) levels)))
    ((_ atom . levels) 'atom)))

;; A vector has no tail that could be an unquote.
(define-syntax %quasi-items
  (syntax-rules () ((_ (item ...) levels) (append (%quasi (item) . levels) ... '()))))

(define-syntax case-lambda
  (syntax-rules () ((_ (formals body ...) ...) (%case-lambda (lambda formals body ...) ...))))

;; The constructor may have the type's name. As in SRFI 99, it may be a bare name, and it or the predicate may be #f.
(define-syntax define-record-type
  (syntax-rules ()
    ((_ name constructor #f fields ...) (define-record-type name constructor unused fields ...))
    ((_ name #f predicate fields ...) (define-record-type name (unused) predicate fields ...))
    ((_ name (constructor argument ...) predicate (field accessor modifier ...) ...)
     (begin
       (define type (%record-type 'name '(field ...)))
       (define name type)
       (define constructor (%record-constructor type 'constructor (%with-fields type (field ...) (list argument ...))))
       (define predicate (%record-predicate type 'predicate))
       (%define-fields type (field ...) (field accessor modifier ...) ...)))
    ((_ name constructor predicate (field . procedures) ...)
     (define-record-type name (constructor field ...) predicate (field . procedures) ...))))

(define-syntax %define-fields
  (syntax-rules ()
    ((_ type fields (field accessor modifier ...) ...)
     (begin
       (begin (define accessor (%record-accessor type 'accessor (%with-fields type fields field)))
              (define modifier (%record-modifier type 'modifier (%with-fields type fields field))) ...)
       ...))))

(define-syntax %with-fields
  (syntax-rules () ((_ type fields value) (apply (lambda fields value) (%record-fields type)))))

;;; Multiple values

(define (call-with-values producer consumer) (%apply-values consumer (producer)))

(define-syntax let*-values
  (syntax-rules ()
    ((_ () first rest ...) (let () first rest ...))
    ((_ ((formals value) more ...) first rest ...)
     (%apply-values (lambda formals (let*-values (more ...) first rest ...)) value))))

(define-syntax let-values
  (syntax-rules () ((_ (binding ...) first rest ...) (%let-values (binding ...) () first rest ...))))

;; One variable holds all the values of an expression.
(define-syntax %let-values
  (syntax-rules ()
    ((_ () held body ...) (let*-values held body ...))
    ((_ ((formals value) more ...) (held ...) body ...)
     (let ((all value)) (%let-values (more ...) (held ... (formals all)) body ...)))))

(define-syntax define-values
  (syntax-rules ()
    ((_ (name ...) value) (%define-each (%apply-values (lambda (name ...) (list name ...)) value) name ...))
    ((_ (name ... . rest) value)
     (%define-each (%apply-values (lambda (name ... . rest) (list name ... rest)) value) name ... rest))))

(define-syntax %define-each
  (syntax-rules ()
    ((_ items) (begin items (begin)))
    ((_ items name more ...) (begin (define all items) (define name (car all)) (%define-each (cdr all) more ...)))))

(define-syntax let-string-start+end
  (syntax-rules ()
    ((_ (start end) caller string arguments body ...)
     (%apply-values (lambda (start end) body ...) (%parse-final-start+end caller string arguments)))
    ((_ (start end rest) caller string arguments body ...)
     (%apply-values (lambda (rest start end) body ...) (%parse-start+end caller string arguments)))))

;;; Continuations

;; The innermost dynamic-wind, as #(depth outer before after).
(define %outside (vector 0 #f #f #f))
(define %winding %outside)

(define (dynamic-wind before during after)
  (before)
  (let ((outer %winding))
    (set! %winding (vector (+ (vector-ref outer 0) 1) outer before after))
    (let ((result (during)))
      (set! %winding outer)
      (after)
      result)))

(define (%wind-to! target)
  (let ((here %winding))
    (cond ((eq? here target))
          ((< (vector-ref here 0) (vector-ref target 0))
           (%wind-to! (vector-ref target 1))
           ((vector-ref target 2))
           (set! %winding target))
          (else
           (set! %winding (vector-ref here 1))
           ((vector-ref here 3))
           (%wind-to! target)))))

(define (call-with-current-continuation receiver)
  (%call/cc
    (lambda (return)
      (define winding %winding)
      (define (continuation . results)
        (unless (return)
          (error "a continuation cannot come back into a library's callback once the library's procedure has ended"))
        (%wind-to! winding)
        (return (apply values results)))
      (receiver continuation))))

(define call/cc call-with-current-continuation)

(define (exit . status)
  (%wind-to! %outside)
  (apply emergency-exit status))

;;; Parameters

(define (make-parameter value . converter)
  (if (null? converter) (%parameter value #f) (%parameter ((car converter) value) (car converter))))

(define (%with-value parameter value thunk)
  (define (exchange!) (set! value (%exchange! parameter value)))
  (dynamic-wind exchange! thunk exchange!))

(define (%parameterize parameters settings thunk)
  (let bind ((parameters parameters)
             (settings (map (lambda (parameter value) ((or (%converter parameter) values) value)) parameters settings)))
    (if (null? parameters)
        (thunk)
        (%with-value (car parameters) (car settings) (lambda () (bind (cdr parameters) (cdr settings)))))))

(define-syntax parameterize
  (syntax-rules ()
    ((_ ((parameter value) ...) first rest ...)
     (%parameterize (list parameter ...) (list value ...) (lambda () first rest ...)))))

;;; Exceptions

(define %handlers (%parameter '() #f))

(define (with-exception-handler handler thunk)
  (unless (procedure? handler) (error "with-exception-handler: the handler is no procedure:" handler))
  (%with-value %handlers (cons handler (%handlers)) thunk))

(define (%with-handler condition user)
  (let ((handlers (%handlers)) (line (%line)))
    (when (null? handlers)
      (%wind-to! %outside)
      (%line! line)
      (%uncaught condition))
    (%with-value %handlers (cdr handlers) (lambda () (user (car handlers))))))

(define (raise-continuable condition)
  (%with-handler condition (lambda (handler) (handler condition))))

(define (raise condition)
  (%with-handler condition
    (lambda (handler)
      (handler condition)
      (error "a handler returned from the raise of" condition))))

(define (error message . irritants) (raise (%error message irritants)))

;; The tests run in the guard's dynamic environment but before the raise is left, so that raising again never has to
;; come back into a callback.
(define (%guard body choose)
  ((%call/cc
     (lambda (return)
       (let ((outside %winding))
         (with-exception-handler
           (lambda (condition)
             (let ((inside %winding) (line (%line)))
               (%wind-to! outside)
               (cond ((choose condition) => return))
               (%wind-to! inside)
               (%line! line)
               (raise-continuable condition)))
           (lambda () (let ((result (body))) (lambda () result)))))))))

(define-syntax guard
  (syntax-rules ()
    ((_ (condition clause ...) first rest ...)
     (%guard (lambda () first rest ...) (lambda (condition) (%choose clause ...))))))

;; Gives a thunk for the first clause that applies, or #f.
(define-syntax %choose
  (syntax-rules (else =>)
    ((_) #f)
    ((_ (else body ...)) (lambda () body ...))
    ((_ (test => user) more ...) (let ((value test)) (if value (lambda () (user value)) (%choose more ...))))
    ((_ (test) more ...) (%choose (test => values) more ...))
    ((_ (test body ...) more ...) (if test (lambda () body ...) (%choose more ...)))))

;;; Promises. A state is (#t . value) or (#f . thunk), and the promises of a delay-force chain come to share one.

(define-record-type promise (%promise state) promise? (state %state %set-state!))

(define-syntax delay-force (syntax-rules () ((_ later) (%promise (cons #f (lambda () later))))))
(define-syntax delay (syntax-rules () ((_ value) (delay-force (%promise (cons #t value))))))

(define (make-promise value) (if (promise? value) value (%promise (cons #t value))))

(define (force promise)
  (cond ((not (promise? promise)) promise)
        ((car (%state promise)) (cdr (%state promise)))
        (else
         (let* ((next (make-promise ((cdr (%state promise))))) (state (%state promise)))
           (unless (car state)
             (set-car! state (car (%state next)))
             (set-cdr! state (cdr (%state next)))
             (%set-state! next state))
           (force promise)))))

;;; Lists and vectors

(define (%more? who items)
  (cond ((pair? items)) ((null? items) #f) (else (error (string-append who ": expected a list, but found") items))))

(define (%all-more? who lists)
  (or (null? lists) (and (%more? who (car lists)) (%all-more? who (cdr lists)))))

(define (%map-1 procedure items)
  (if (%more? "map" items) (cons (procedure (car items)) (%map-1 procedure (cdr items))) '()))

(define (map procedure items . more)
  (if (null? more)
      (%map-1 procedure items)
      (let next ((lists (cons items more)))
        (if (%all-more? "map" lists) (cons (apply procedure (%map-1 car lists)) (next (%map-1 cdr lists))) '()))))

(define (for-each procedure items . more)
  (if (null? more)
      (do ((items items (cdr items))) ((not (%more? "for-each" items)))
        (procedure (car items)))
      (do ((lists (cons items more) (%map-1 cdr lists))) ((not (%all-more? "for-each" lists)))
        (apply procedure (%map-1 car lists)))))

(define (vector-map procedure . vectors) (list->vector (apply map procedure (%map-1 vector->list vectors))))

(define (vector-for-each procedure . vectors)
  (do ((end (apply min (%map-1 vector-length vectors))) (index 0 (+ index 1))) ((= index end))
    (apply procedure (%map-1 (lambda (vector) (vector-ref vector index)) vectors))))

(define (member item items . compare)
  (if (null? compare)
      (%member item items)
      (let next ((items items))
        (and (%more? "member" items) (if ((car compare) item (car items)) items (next (cdr items)))))))

(define (assoc key entries . compare)
  (if (null? compare)
      (%assoc key entries)
      (let ((tail (member key entries (lambda (key entry) ((car compare) key (car entry))))))
        (and tail (car tail)))))

;;; Files

(define (call-with-port port user)
  (let ((result (user port)))
    (close-port port)
    result))

(define (call-with-input-file file user) (call-with-port (open-input-file file) user))
(define (call-with-output-file file user) (call-with-port (open-output-file file) user))

(define (with-input-from-file file thunk)
  (call-with-input-file file (lambda (port) (%with-value current-input-port port thunk))))

(define (with-output-to-file file thunk)
  (call-with-output-file file (lambda (port) (%with-value current-output-port port thunk))))

(define (%eval-each forms environment)
  (cond ((null? forms) (begin))
        ((null? (cdr forms)) (eval (car forms) environment))
        (else (eval (car forms) environment) (%eval-each (cdr forms) environment))))

(define (load file . environment)
  (%eval-each (%read-forms file) (if (null? environment) (interaction-environment) (car environment))))
