(define-library (srfi 2)
  (export and-let*)
  (begin
    (define-syntax and-let*
      (syntax-rules ()
        ((_ ()) #t)
        ((_ () body ...) (let () body ...))
        ((_ ((name value))) value)
        ((_ ((test))) test)
        ((_ (name)) name)
        ((_ ((name value) more ...) body ...) (let ((name value)) (and name (and-let* (more ...) body ...))))
        ((_ ((test) more ...) body ...) (and test (and-let* (more ...) body ...)))
        ((_ (name more ...) body ...) (and name (and-let* (more ...) body ...)))))))
