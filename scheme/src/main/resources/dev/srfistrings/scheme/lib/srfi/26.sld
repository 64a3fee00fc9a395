(define-library (srfi 26)
  (export cut cute)
  (begin
    (define-syntax cut (syntax-rules () ((_ part ...) (specialise later () () part ...))))
    (define-syntax cute (syntax-rules () ((_ part ...) (specialise now () () part ...))))

    (define-syntax specialise
      (syntax-rules (<> <...> now)
        ((_ time (slot ...) (done ...)) (lambda (slot ...) (done ...)))
        ((_ time (slot ...) (done ...) <...>) (lambda (slot ... . rest) (apply done ... rest)))
        ((_ time (slot ...) (done ...) <> part ...) (specialise time (slot ... new) (done ... new) part ...))
        ((_ now slots (done ...) next part ...) (let ((value next)) (specialise now slots (done ... value) part ...)))
        ((_ time slots (done ...) next part ...) (specialise time slots (done ... next) part ...))))))
