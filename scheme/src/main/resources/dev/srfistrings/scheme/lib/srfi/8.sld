(define-library (srfi 8)
  (export receive)
  (begin
    (define-syntax receive
      (syntax-rules () ((_ formals value body ...) (let*-values ((formals value)) body ...))))))
