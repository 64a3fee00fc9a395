(property string-tabulate value "Each character is the procedure's answer for its index."
  ((lambda (i) (vector-ref char-vector i)) (vector-length char-vector)))
(property reverse-list->string value "The characters of the list come out in reverse." (chars))
(property string->list value "The list holds the characters of the range." (s / start end))

(must string-tabulate procedure-first "The procedure comes before the length, and is not called for length 0."
  (string-tabulate (lambda (i) (integer->char (+ i 65534))) 3) => "\xfffe;\xffff;\x10000;"
  (string-tabulate (lambda (i) (error "called")) 0) => "")
(strict string-tabulate refuses-bad-arguments "A negative length, or a result that is no character, is refused."
  (string-tabulate (lambda (i) #\a) -1) => error
  (string-tabulate (lambda (i) i) 2) => error)
(must reverse-list->string keeps-characters-whole "A wide character is moved as one."
  (reverse-list->string '(#\x #\😀 #\Y)) => "Y😀x")

(must string-unfold copies-a-list "With null?, car and cdr it turns a list into a string."
  (string-unfold null? car cdr '(#\o #\λ #\k)) => "oλk"
  (string-unfold null? car cdr (string-fold-right cons '() "in😀verse")) => "in😀verse")
(must string-unfold base-and-final "The base is leftmost, and make-final gets the seed that stopped the run."
  (string-unfold (lambda (n) (= n 100)) integer->char (lambda (n) (+ n 1)) 97 "<<"
                 (lambda (n) (if (= n 100) ">>" "wrong seed"))) => "<<abc>>")
(must string-unfold-right base-and-final "The base is rightmost, the final string leftmost, and neither is reversed."
  (string-unfold-right (lambda (n) (= n 100)) integer->char (lambda (n) (+ n 1)) 97 "12" (lambda (n) "34"))
  => "34cba12"
  (string-unfold-right null? car cdr (string-fold cons '() "in😀verse")) => "in😀verse")
(should (string-unfold string-unfold-right) million-characters "A result of a million characters needs no deep stack."
  (let ((big (PROC (lambda (n) (= n 1000001)) (lambda (n) (if (= n 500000) #\λ #\a)) (lambda (n) (+ n 1)) 0)))
    (list (string-length big) (string-ref big 500000) (string-ref big 1000000))) => (1000001 #\λ #\a))
(strict (string-unfold string-unfold-right) refuses-a-number "The mapper may not return a number."
  (PROC null? car cdr '(1)) => error)

; The order is free, so the indexes are only counted and added up. A wider character must not start it afresh.
(effect string-tabulate calls-once "The procedure is called once for each index."
  ((lambda (i) (set! calls (+ calls 1)) (set! sum (modulo (+ sum i) 1000003))
     (if (< calls 3) #\a (if (< calls 5) #\λ #\😀)))
   size)
  (let ((calls 0) (sum 0)) CALL (list calls sum)))

(effect (string-unfold string-unfold-right) steps-once
  "The successor is called once for each seed, in order, so that it can read from a port."
  (null? car (lambda (rest) (set! seen (cons (car rest) seen)) (cdr rest)) chars))

; One of SRFI 13's definitions maps the seeds in any order, so they are only counted and added up.
(effect (string-unfold string-unfold-right) calls-once "The mapper is called once for each seed, and make-final once."
  (null?
   (lambda (rest) (set! calls (+ calls 1)) (set! sum (modulo (+ sum (char->integer (car rest))) 1000003))
     (if (< calls 3) #\a (if (< calls 5) #\λ #\😀)))
   cdr chars / "" (lambda (rest) (set! finals (+ finals 1)) ""))
  (let ((calls 0) (sum 0) (finals 0)) CALL (list calls sum finals)))

(must (string-unfold string-unfold-right) any-true-value "Any true value stops it."
  (PROC (lambda (n) (and (< 97 n) n)) (lambda (n) (if (< n 99) #\a (error "not stopped"))) (lambda (n) (+ n 1)) 97)
  => "a")
